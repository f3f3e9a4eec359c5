"""Records what Spark's LogisticRegression and classification evaluators give, and a model that it saves."""

import json
import shutil
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "peers"))

import numpy as np
from pyspark.ml.classification import LogisticRegression
from pyspark.ml.evaluation import BinaryClassificationEvaluator, MulticlassClassificationEvaluator
from pyspark.ml.linalg import Vectors
from spark_peer import start_spark

OUTPUT = Path(__file__).parents[2] / "packages/ml/src/classification/fixtures"
SETTINGS = [
    {},
    {"maxIter": 3},
    {"regParam": 0.1, "weightCol": "weight"},
    {"regParam": 0.1, "standardization": False},
    {"regParam": 0.05, "fitIntercept": False},
    {"regParam": 0.1, "elasticNetParam": 0.8, "maxIter": 10},
    {"regParam": 0.02, "elasticNetParam": 1.0, "standardization": False, "weightCol": "weight"},
    {"regParam": 0.01, "tol": 0.01},
]
CASES = [
    *({"labelCol": label, **settings} for label in ["two", "three"] for settings in SETTINGS),
    {"labelCol": "two", "family": "multinomial", "regParam": 0.1},
    {"labelCol": "two", "threshold": 0.8},
    {"labelCol": "two", "thresholds": [0.7, 0.2]},
    {"labelCol": "three", "thresholds": [0.1, 0.5, 0.9]},
]
SUMMARY = """accuracy labels weightedPrecision weightedRecall weightedTruePositiveRate weightedFalsePositiveRate
precisionByLabel recallByLabel truePositiveRateByLabel falsePositiveRateByLabel""".split()
CURVES = "roc pr fMeasureByThreshold precisionByThreshold recallByThreshold".split()
METRICS = """f1 accuracy weightedPrecision weightedRecall weightedTruePositiveRate weightedFalsePositiveRate
weightedFMeasure truePositiveRateByLabel falsePositiveRateByLabel precisionByLabel recallByLabel fMeasureByLabel
logLoss hammingLoss""".split()


def make_rows():
    """Features of unlike scales, one of them constant and one mostly zero."""
    random = np.random.default_rng(3)
    plain = random.normal(size=(60, 4))
    features = np.c_[plain * [1, 10, 0.1, 1] + [0, 30, 0, 0], np.full(60, 2.0)].round(3)
    features[:, 3] *= plain[:, 3] > 0.5
    three = (plain[:, :3] + random.normal(size=(60, 3))).argmax(axis=1)
    weights = random.integers(0, 6, 60) / 2
    return [[x.tolist(), float(y == 1), float(y), float(w)] for x, y, w in zip(features, three, weights)]


def fitted(frame, params):
    model = LogisticRegression(**params).fit(frame)
    rows = model.transform(frame).collect()
    answer = {
        "params": params,
        "coefficients": model.coefficientMatrix.toArray().tolist(),
        "intercepts": model.interceptVector.toArray().tolist(),
        "objectiveHistory": model.summary.objectiveHistory,
        "first": [rows[0].rawPrediction.tolist(), rows[0].probability.tolist()],
        "predictions": [row.prediction for row in rows],
    }
    return model, answer


def summarised(summary):
    answer = {name: getattr(summary, name) for name in SUMMARY}
    answer["fMeasureByLabel"] = summary.fMeasureByLabel(2.0)
    answer["weightedFMeasure"] = summary.weightedFMeasure(2.0)
    if hasattr(summary, "roc"):
        answer["areaUnderROC"] = summary.areaUnderROC
        answer["curves"] = {
            name: [row.asDict() for row in getattr(summary, name).collect()] for name in CURVES
        }
    return answer


def evaluated(kind, frame, settings):
    return [[params, kind(**params).evaluate(frame), kind(**params).isLargerBetter()] for params in settings]


def main():
    spark = start_spark(cores=1, conf={"spark.sql.shuffle.partitions": "1"})
    rows = make_rows()
    data = [[Vectors.dense(features), *rest] for features, *rest in rows]
    frame = spark.createDataFrame(data, ["features", "two", "three", "weight"]).cache()
    models, cases = zip(*(fitted(frame, params) for params in CASES))
    binary, multiclass = models[2], models[10]
    extras = [{}, {"weightCol": "weight", "metricLabel": 2.0, "beta": 0.5, "eps": 0.2}]
    scores = spark.range(2500, numPartitions=1).selectExpr(
        "id * 37 % 2203 / 2203 AS rawPrediction",
        "double(id * 37 % 2203 + id * 91 % 1500 > 1900) AS label",
        "id % 4 AS weight",
    )
    answers = {
        "rows": rows,
        "cases": cases,
        "summaries": {"2": summarised(binary.summary), "10": summarised(multiclass.summary)},
        "multiclass": evaluated(
            MulticlassClassificationEvaluator,
            multiclass.transform(frame).cache(),
            [{"labelCol": "three", "metricName": name, **extra} for name in METRICS for extra in extras],
        ),
        "binary": evaluated(
            BinaryClassificationEvaluator,
            scores,
            [
                {"metricName": name, **extra}
                for name in ["areaUnderROC", "areaUnderPR"]
                for extra in [{}, {"numBins": 0}, {"numBins": 7, "weightCol": "weight"}]
            ],
        ),
    }
    (OUTPUT / "answers.json").write_text(json.dumps(answers) + "\n", encoding="utf-8")
    shutil.rmtree(OUTPUT / "saved-by-spark", ignore_errors=True)
    models[13].save(str(OUTPUT / "saved-by-spark"))
    for path in OUTPUT.rglob(".*.crc"):
        path.unlink()


if __name__ == "__main__":
    main()
