"""examples/libsvm.ts in PySpark."""

import sys

from pyspark.ml.clustering import LDA
from pyspark.ml.linalg import Vectors
from spark_peer import start_spark

path = sys.argv[1]
spark = start_spark(cores="*")

lda = LDA(k=3, docConcentration=[3.0], topicConcentration=3.0, checkpointInterval=10, maxIter=100, seed=1)


def describe(dataset):
    model = lda.fit(dataset)
    print(f"Rows: {dataset.count()}")
    print(f"Terms: {model.vocabSize()}")
    print(f"Log likelihood: {model.logLikelihood(dataset)}")
    print(f"Log perplexity: {model.logPerplexity(dataset)}")
    model.describeTopics(2).show(truncate=False)
    print(model.topicsMatrix())
    model.transform(dataset).select("label", "topicDistribution").show(truncate=False)


from_file = spark.read.format("libsvm").load(path)
describe(from_file)

rows = [(row.label, Vectors.dense(row.features.toArray())) for row in from_file.collect()]
describe(spark.createDataFrame(rows, from_file.schema))
