"""Times the UDFs of run.ts in PySpark, pickled and through Arrow where pyarrow is installed."""

import importlib.util
import os
import time

from pyspark.sql import functions as F
from spark_peer import read_question, start_spark, write_answer

question = read_question()
spark = start_spark(cores=os.cpu_count())
rows = spark.range(question["rows"]).select(
    "id", F.concat(F.lit("The quick brown fox number "), F.col("id").cast("string")).alias("text")
)
rows.cache().count()


def queries(use_arrow):
    def udf(function, returns):
        return F.udf(function, returns, useArrow=use_arrow)

    return {
        "number to number": F.sum(udf(lambda n: n * 3 % 7, "bigint")("id")),
        "text to text": F.sum(F.length(udf(lambda text: text.upper()[4:], "string")("text"))),
        "text to words": F.sum(F.size(udf(lambda text: text.lower().split(" "), "array<string>")("text"))),
    }


def best_of(runs, total):
    timings = []
    for _ in range(runs):
        start = time.perf_counter()
        answer = rows.agg(total).first()[0]
        timings.append(time.perf_counter() - start)
    return {"seconds": min(timings), "answer": answer}


has_arrow = all(importlib.util.find_spec(name) for name in ("pyarrow", "pandas"))
modes = {"pickled": False, **({"arrow": True} if has_arrow else {})}
write_answer(
    {
        mode: {name: best_of(question["runs"], total) for name, total in queries(use_arrow).items()}
        for mode, use_arrow in modes.items()
    }
)
spark.stop()
