"""The job of hibana.ts on Spark ML."""

import json
import sys
import time

from pyspark.ml import Pipeline
from pyspark.ml.feature import CountVectorizer, RegexTokenizer, StopWordsRemover
from spark_peer import start_spark

path, rounds, cores = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
spark = start_spark(cores=cores, memory="3g")
with open(path, encoding="utf-8") as file:
    df = spark.createDataFrame([[text] for text in json.load(file)], "text string").repartition(cores).cache()
df.count()

seconds = []
for round_number in range(1, rounds + 1):
    start = time.perf_counter()
    stages = [
        RegexTokenizer(inputCol="text", outputCol="words", pattern=r"\W+", minTokenLength=2),
        StopWordsRemover(inputCol="words", outputCol="terms"),
        CountVectorizer(inputCol="terms", outputCol="counts", minDF=2),
    ]
    model = Pipeline(stages=stages).fit(df)
    counts = model.transform(df).select("counts").cache()
    counts.count()
    seconds.append(time.perf_counter() - start)
    if round_number < rounds:
        counts.unpersist(blocking=True)
entries = counts.rdd.map(lambda row: len(row.counts.indices)).sum()
print(json.dumps({"seconds": seconds, "terms": len(model.stages[2].vocabulary), "entries": entries}))
