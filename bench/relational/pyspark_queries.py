"""The queries of queries.ts on PySpark: the best of a few runs of each, with its row."""

import time

from pyspark.sql import Window
from pyspark.sql import functions as F
from spark_peer import read_question, start_spark, write_answer

question = read_question()
spark = start_spark(cores=question["cores"], memory="6g")
sales = spark.read.parquet(question["sales"])
shops = spark.read.parquet(question["shops"])
by_price = Window.partitionBy("shop").orderBy(F.desc("price"))

queries = {
    "scan": lambda: sales.where((F.col("price") > 20) & F.col("tags").contains("t3")).agg(
        F.count("*"), F.sum(F.col("units") * F.col("price"))
    ),
    "group-by": lambda: (
        sales.groupBy("shop")
        .agg(F.sum("units").alias("units"), F.avg("price").alias("price"))
        .agg(F.max("units"), F.max("price"))
    ),
    "join": lambda: (
        sales.join(shops, "shop")
        .groupBy("region")
        .agg(F.sum("units").alias("units"))
        .agg(F.count("*"), F.max("units"))
    ),
    "window": lambda: (
        sales.withColumn("place", F.rank().over(by_price))
        .where(F.col("place") <= 3)
        .agg(F.count("*"), F.sum("units"))
    ),
    "explode": lambda: (
        sales.select(F.explode(F.split("tags", " ")).alias("tag"))
        .groupBy("tag")
        .count()
        .agg(F.count("*"), F.max("count"))
    ),
}


def timed(query):
    start = time.perf_counter()
    row = query().collect()[0]
    return {"seconds": time.perf_counter() - start, "row": list(row)}


runs = {name: [timed(query) for _ in range(2)] for name, query in queries.items()}
write_answer({name: min(timings, key=lambda run: run["seconds"]) for name, timings in runs.items()})
