"""What Spark says of an LDA model, in the form that Hibana's tests compare with."""

import json

from pyspark.ml.linalg import Vectors


def frame_of(spark, documents):
    """In one partition, as Spark seeds a document's bound by its partition and its place there."""
    rows = [(Vectors.dense(counts),) for counts in documents]
    return spark.createDataFrame(spark.sparkContext.parallelize(rows, 1), ["features"]).cache()


def remove_checksums(folder):
    for path in folder.rglob(".*.crc"):
        path.unlink()


def ml_answers(model, frame):
    answers = {
        "topicsMatrix": model.topicsMatrix().toArray().T.ravel().tolist(),
        "docConcentration": model.estimatedDocConcentration().tolist(),
        "topics": [row.asDict() for row in model.describeTopics(3).orderBy("topic").collect()],
        "distributions": [row.topicDistribution.tolist() for row in model.transform(frame).collect()],
        "logLikelihood": model.logLikelihood(frame),
        "logPerplexity": model.logPerplexity(frame),
    }
    if model.isDistributed():
        answers.update(trainingLogLikelihood=model.trainingLogLikelihood(), logPrior=model.logPrior())
    return answers


def mllib_answers(spark, name, path):
    """Through the JVM, as PySpark has few of the RDD-based models' methods."""
    model = getattr(spark._jvm.org.apache.spark.mllib.clustering, name).load(spark._jsc.sc(), path)

    def numbers(array):
        """In one call, where py4j would make one for each number."""
        return json.loads(spark._jvm.java.util.Arrays.toString(array))

    answers = {
        "topicsMatrix": numbers(model.topicsMatrix().toArray()),
        "docConcentration": numbers(model.docConcentration().toArray()),
        "topicConcentration": model.topicConcentration(),
        "topics": [[numbers(topic._1()), numbers(topic._2())] for topic in model.describeTopics(3)],
    }
    if name == "LocalLDAModel":
        return answers

    def triples(rdd):
        return sorted([item._1(), numbers(item._2()), numbers(item._3())] for item in rdd.collect())

    return answers | {
        "logLikelihood": model.logLikelihood(),
        "logPrior": model.logPrior(),
        "topDocuments": [
            [numbers(topic._1()), numbers(topic._2())] for topic in model.topDocumentsPerTopic(2)
        ],
        "topTopics": triples(model.javaTopTopicsPerDocument(2)),
        "assignments": triples(model.javaTopicAssignments()),
        "distributions": sorted(
            [item._1(), numbers(item._2().toArray())] for item in model.javaTopicDistributions().collect()
        ),
    }
