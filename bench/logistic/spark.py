"""spark.py PARQUET PARAMS times the first fit of a LogisticRegression, and prints what it learned."""

import json
import sys
import time

from pyspark.ml.classification import LogisticRegression
from spark_peer import start_spark

path, params = sys.argv[1:]
posts = start_spark(memory="3g").read.parquet(path).repartition(2).cache()
posts.count()

start = time.perf_counter()
model = LogisticRegression(**json.loads(params)).fit(posts)
seconds = time.perf_counter() - start
coefficients = model.coefficientMatrix.toArray().ravel().tolist()
print(
    json.dumps({"seconds": seconds, "history": model.summary.objectiveHistory, "coefficients": coefficients})
)
