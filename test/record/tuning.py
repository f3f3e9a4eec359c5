"""Records what PySpark's tuners find and save."""

import json
import shutil
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "peers"))

from pyspark.ml import Pipeline
from pyspark.ml.evaluation import RegressionEvaluator
from pyspark.ml.feature import StringIndexer
from pyspark.ml.tuning import CrossValidator, ParamGridBuilder, TrainValidationSplit
from spark_peer import start_spark

OUTPUT = Path(__file__).parents[2] / "packages/ml/src/tuning/fixtures"
ROWS = [["abc"[n * n % 7 % 3], float(2 - n * n % 7 % 3) + n / 50, n % 3] for n in range(40)]
ORDERS = ["alphabetAsc", "alphabetDesc"]


def main():
    spark = start_spark(cores=1)
    frame = spark.createDataFrame(
        spark.sparkContext.parallelize(ROWS, 1), "name string, label double, fold int"
    )
    indexer = StringIndexer(inputCol="name", outputCol="prediction")
    search = {
        "estimator": Pipeline(stages=[indexer]),
        "estimatorParamMaps": ParamGridBuilder().addGrid(indexer.stringOrderType, ORDERS).build(),
        "evaluator": RegressionEvaluator(),
        "seed": 7,
    }
    random = CrossValidator(**search, numFolds=2).fit(frame)
    given = CrossValidator(**search, foldCol="fold").fit(frame)
    split = TrainValidationSplit(**search, trainRatio=0.6).fit(frame)
    answers = {
        "rows": ROWS,
        "random": [random.avgMetrics, random.stdMetrics],
        "given": [given.avgMetrics, given.stdMetrics],
        "split": split.validationMetrics,
    }
    shutil.rmtree(OUTPUT, ignore_errors=True)
    random.save(str(OUTPUT / "cross-validated"))
    for path in OUTPUT.rglob(".*.crc"):
        path.unlink()
    (OUTPUT / "answers.json").write_text(json.dumps(answers) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
