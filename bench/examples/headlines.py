"""examples/headlines.ts in PySpark."""

import sys

from pyspark.ml import Pipeline
from pyspark.ml.clustering import LDA
from pyspark.ml.feature import CountVectorizer
from spark_peer import start_spark
from sparknlp.annotator import Normalizer, Stemmer, StopWordsCleaner, Tokenizer
from sparknlp.base import DocumentAssembler, Finisher

path = sys.argv[1]
spark = start_spark(cores="*", nlp=True)

headlines = (
    spark.read.format("csv").option("header", True).option("sep", ",").option("inferSchema", True).load(path)
)
headlines.printSchema()
print(f"Rows: {headlines.count()}")

annotators = Pipeline(
    stages=[
        DocumentAssembler().setInputCol("headline_text").setOutputCol("document").setCleanupMode("shrink"),
        Tokenizer().setInputCols(["document"]).setOutputCol("token"),
        Normalizer().setInputCols(["token"]).setOutputCol("normalized"),
        StopWordsCleaner().setInputCols(["normalized"]).setOutputCol("kept").setCaseSensitive(False),
        Stemmer().setInputCols(["kept"]).setOutputCol("stem"),
        Finisher().setInputCols(["stem"]).setOutputCols(["tokens"]),
    ]
)
annotated = annotators.fit(headlines).transform(headlines)
tokens = annotated.select("publish_date", "tokens").limit(10000)

vectorizer = CountVectorizer(inputCol="tokens", outputCol="features", vocabSize=500, minDF=3).fit(tokens)
vocabulary = vectorizer.vocabulary
print(f"Terms: {len(vocabulary)}")
counts = vectorizer.transform(tokens)

model = LDA(k=3, maxIter=10, seed=1).fit(counts)
print(f"Log likelihood: {model.logLikelihood(counts)}")
print(f"Log perplexity: {model.logPerplexity(counts)}")

topics = model.describeTopics().rdd.map(lambda row: [vocabulary[i] for i in row.termIndices]).collect()
for topic, words in enumerate(topics):
    print(f"Topic {topic}: {' '.join(words)}")
