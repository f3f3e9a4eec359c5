"""examples/tidy-topics.ts in PySpark."""

import sys
from pathlib import Path

from pyspark.ml.clustering import LDA
from pyspark.ml.feature import CountVectorizer
from pyspark.sql import functions as F
from spark_peer import start_spark

sample = [
    "simmer onion garlic butter",
    "onion soup needs butter salt",
    "roast garlic salt pepper",
    "pepper soup simmer onion",
    "butter roast garlic onion salt",
    "comet orbit crosses planet",
    "telescope finds planet moon",
    "moon orbit planet star",
    "star comet telescope orbit",
    "planet star moon telescope comet",
]
strings = Path(sys.argv[1]).read_text().rstrip().splitlines() if len(sys.argv) > 1 else sample
spark = start_spark(cores="*")

texts = spark.sparkContext.parallelize([(text,) for text in strings]).toDF(["txt"])
tokens = texts.withColumn("tokens", F.split(F.col("txt"), " "))
print(f"Rows: {tokens.count()}")

vectorizer = CountVectorizer().setInputCol("tokens").setOutputCol("features").fit(tokens)
vocabulary = vectorizer.vocabulary
print(f"Terms: {len(vocabulary)}")
counts = vectorizer.transform(tokens)

model = LDA().setK(2).setSubsamplingRate(1.0).setLearningOffset(1.0).setSeed(1).fit(counts)
print(f"Log perplexity: {model.logPerplexity(counts)}")

words = spark.sparkContext.broadcast(vocabulary)
to_pairs = F.udf(
    lambda indices, weights: [(words.value[index], weight) for index, weight in zip(indices, weights)],
    "array<struct<_1:string,_2:double>>",
)
(
    model.describeTopics(5)
    .withColumn("pair", F.explode(to_pairs(F.col("termIndices"), F.col("termWeights"))))
    .select("topic", F.col("pair").getField("_1").alias("word"), F.col("pair").getField("_2").alias("weight"))
    .show()
)
