"""Loads a fitted and an unfitted pipeline that Hibana saved, and saves Spark's own for Hibana to load."""

from pathlib import Path

from pyspark.ml import Pipeline, PipelineModel
from pyspark.ml.evaluation import BinaryClassificationEvaluator, MulticlassClassificationEvaluator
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


def classified(model):
    """The second class's probability in each row by both classifiers, and what the evaluators make of them."""
    output = model.transform(posts).cache()
    evaluators = [
        BinaryClassificationEvaluator.load(f"{source}/binary"),
        MulticlassClassificationEvaluator.load(f"{source}/multiclass"),
    ]
    shares = [float(row[name][1]) for row in output.collect() for name in ["probability", "chance"]]
    return shares + [evaluator.evaluate(output) for evaluator in evaluators]


def exchange_classifiers():
    fitted = Pipeline.load(f"{source}/classifiers").fit(posts)
    fitted.save(f"{target}/classifiers")
    return classified(PipelineModel.load(f"{source}/fitted-classifiers"))


pipeline = Pipeline.load(f"{source}/pipeline")
fitted = pipeline.fit(posts)
pipeline.save(f"{target}/pipeline")
fitted.save(f"{target}/model")
answer = {"loaded": describe(PipelineModel.load(f"{source}/model")), "fitted": describe(fitted)}
if Path(source, "classifiers").exists():
    answer["classified"] = exchange_classifiers()
write_answer(answer)
