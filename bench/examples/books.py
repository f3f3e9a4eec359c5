"""examples/books.ts in PySpark."""

import re
import shutil
import sys
import tempfile
from pathlib import Path

from pyspark.ml import Pipeline
from pyspark.ml.feature import CountVectorizer, RegexTokenizer, StopWordsRemover
from pyspark.mllib.clustering import LDA
from pyspark.mllib.linalg import Vectors
from spark_peer import start_spark

books, stop_words_file, output = sys.argv[1:]
spark = start_spark(cores="*", memory="8g")
sc = spark.sparkContext
# Without checkpoints, each iteration of Spark's EM is slower than the one before.
checkpoints = tempfile.TemporaryDirectory()
sc.setCheckpointDir(checkpoints.name)

texts = (
    sc.wholeTextFiles(books)
    .mapPartitions(lambda files: [[re.sub("[^A-Za-z]+", " ", text)] for _, text in files])
    .toDF(["text"])
)

extra_stop_words = Path(stop_words_file).read_text().strip().split(",")
stop_words = StopWordsRemover.loadDefaultStopWords("english") + extra_stop_words
prepare = Pipeline(
    stages=[
        RegexTokenizer(inputCol="text", outputCol="words"),
        StopWordsRemover(inputCol="words", outputCol="tokens", stopWords=stop_words),
        CountVectorizer(inputCol="tokens", outputCol="features", vocabSize=2_900_000),
    ]
).fit(texts)
vocabulary = prepare.stages[2].vocabulary

corpus = (
    prepare.transform(texts)
    .select("features")
    .rdd.map(lambda row: Vectors.fromML(row.features))
    .zipWithIndex()
    .map(lambda pair: [pair[1], pair[0]])
    .cache()
)
book_count = corpus.count()
print(f"Rows: {book_count}")
print(f"Terms: {len(vocabulary)}")

model = LDA.train(corpus, k=5, maxIterations=100, docConcentration=5.0, topicConcentration=5.0, seed=1)
# PySpark wraps the model, and leaves logLikelihood out.
wrapped = model._java_model.getClass().getDeclaredField("model")
wrapped.setAccessible(True)
print(f"Average log likelihood: {wrapped.get(model._java_model).logLikelihood() / book_count}")
for topic, (terms, _) in enumerate(model.describeTopics(10)):
    print(f"Topic {topic}: {' '.join(vocabulary[term] for term in terms)}")

shutil.rmtree(f"{output}/lda", ignore_errors=True)
model.save(sc, f"{output}/lda")
prepare.write().overwrite().save(f"{output}/pipeline")
