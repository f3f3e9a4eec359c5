"""Loads a fitted and an unfitted pipeline that Hibana saved, and saves Spark's own for Hibana to load."""

from pyspark.ml import Pipeline, PipelineModel
from pyspark.ml.linalg import Vector
from spark_peer import read_question, start_spark, write_answer

question = read_question()
source, target = question["source"], question["target"]
posts = start_spark(cores=1).createDataFrame(question["rows"], question["schema"])


def describe(model):
    vectorizer, idf, _, indexer = model.stages[5:9]
    return {
        "uids": [stage.uid for stage in model.stages],
        "vocabulary": vectorizer.vocabulary,
        "idf": [idf.idf.toArray().tolist(), idf.docFreq, idf.numDocs],
        "labels": indexer.labels,
        "rows": [
            [value.toArray().tolist() if isinstance(value, Vector) else value for value in row]
            for row in model.transform(posts).collect()
        ],
    }


pipeline = Pipeline.load(f"{source}/pipeline")
fitted = pipeline.fit(posts)
pipeline.save(f"{target}/pipeline")
fitted.save(f"{target}/model")
write_answer({"loaded": describe(PipelineModel.load(f"{source}/model")), "fitted": describe(fitted)})
