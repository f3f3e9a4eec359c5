"""examples/wikipedia.ts in PySpark."""

import sys

from pyspark.ml import Pipeline
from pyspark.ml.clustering import LDA
from pyspark.ml.feature import IDF, CountVectorizer
from pyspark.sql import functions as F
from spark_peer import start_spark
from sparknlp.annotator import Normalizer, Stemmer, StopWordsCleaner, Tokenizer
from sparknlp.base import DocumentAssembler, Finisher

path = sys.argv[1]
spark = start_spark(cores="*", nlp=True, memory="8g")

files = spark.sparkContext.wholeTextFiles(path).toDF()
lines = F.split(F.col("article"), "\n")
articles = files.select(F.explode(F.split(F.col("_2"), "</doc>\n")).alias("article")).select(
    lines.getItem(1).alias("title"), lines.getItem(3).alias("paragraph")
)
print(f"Rows: {articles.count()}")

annotators = Pipeline(
    stages=[
        DocumentAssembler().setInputCol("paragraph").setOutputCol("document").setCleanupMode("shrink"),
        Tokenizer().setInputCols(["document"]).setOutputCol("token"),
        Normalizer().setInputCols(["token"]).setOutputCol("normalized").setLowercase(True),
        StopWordsCleaner().setInputCols(["normalized"]).setOutputCol("kept").setCaseSensitive(False),
        Stemmer().setInputCols(["kept"]).setOutputCol("stem"),
        Finisher().setInputCols(["stem"]).setOutputCols(["tokens"]),
    ]
)
tokens = annotators.fit(articles).transform(articles)

vectorizer = CountVectorizer(inputCol="tokens", outputCol="counts").fit(tokens)
vocabulary = vectorizer.vocabulary
print(f"Terms: {len(vocabulary)}")
counts = vectorizer.transform(tokens)
weights = IDF(inputCol="counts", outputCol="features").fit(counts).transform(counts)

model = LDA(k=5, maxIter=50, seed=1).fit(weights)
print(f"Log perplexity: {model.logPerplexity(weights)}")
for row in model.describeTopics(10).collect():
    print(f"Topic {row.topic}: {' '.join(vocabulary[index] for index in row.termIndices)}")

strongest = F.udf(lambda mix: int(mix.toArray().argmax()), "int")
labelled = (
    model.transform(weights)
    .where(F.col("title").isNotNull())
    .withColumn("topic", strongest(F.col("topicDistribution")))
)
labelled.groupBy("topic").count().orderBy("topic").show()
labelled.where(F.col("topic") == 0).select("title", "paragraph").show(n=3, truncate=80, vertical=True)
