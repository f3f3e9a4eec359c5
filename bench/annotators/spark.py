"""The job of hibana.ts on Spark NLP."""

import json
import sys
import time
from pathlib import Path

from pyspark.ml import Pipeline
from spark_peer import start_spark
from sparknlp.annotator import Normalizer, Stemmer, StopWordsCleaner, Tokenizer
from sparknlp.base import DocumentAssembler, Finisher

spark = start_spark(cores=1, nlp=True, memory="3g")
texts = json.loads(Path(sys.argv[1]).read_text("utf-8"))


def cached_frame(some):
    df = spark.createDataFrame([[text] for text in some], "text string").cache()
    df.count()
    return df


def cached_stems(df):
    stages = [
        DocumentAssembler().setInputCol("text").setOutputCol("document").setCleanupMode("shrink"),
        Tokenizer().setInputCols("document").setOutputCol("token"),
        Normalizer().setInputCols("token").setOutputCol("plain").setLowercase(True),
        StopWordsCleaner().setInputCols("plain").setOutputCol("kept"),
        Stemmer().setInputCols("kept").setOutputCol("stem"),
        Finisher().setInputCols("stem").setOutputCols("terms"),
    ]
    stems = Pipeline(stages=stages).fit(df).transform(df).select("terms").cache()
    stems.count()
    return stems


cached_stems(cached_frame(texts[:1000]))
df = cached_frame(texts)
seconds = []
for _ in range(int(sys.argv[3])):
    start = time.perf_counter()
    stems = cached_stems(df)
    seconds.append(time.perf_counter() - start)
Path(sys.argv[2]).write_text(
    json.dumps({"seconds": seconds, "stems": [row.terms for row in stems.collect()]})
)
