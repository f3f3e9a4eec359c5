"""Records PySpark's answers for the cases of packages/dataframe/src/rdd/rdd.test.ts, which has the same names."""

import json
import sys
from operator import add
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "test" / "peers"))

from pyspark.sql import functions as F
from spark_peer import start_spark

spark = start_spark(cores=1)
sc = spark.sparkContext

numbers = sc.parallelize([5, 3, 8, 1, 9, 2, 7, 3, 10, 4], 4)
words = sc.parallelize(["pear", "Fig", "apple", "", "fig", "\uff5e", "\U0001f600", "pear"], 3)
pairs = sc.parallelize([(1, "a"), (2, "b"), (1, "c"), (-3, "d"), (None, "e"), (2, "f"), (7, "g")], 3)
others = sc.parallelize([(1, "x"), (1, "y"), (4, "z"), (None, "n")], 2)
grid = sc.parallelize([((1, "a"), 1), ((1, "b"), 2), ((1, "a"), 3)], 2)
empty = sc.parallelize([], 2)
people = spark.createDataFrame([("ann", 3), ("bob", 4), ("ann", 5)], "name string, age int").coalesce(1)


def unordered(values):
    """Where Spark leaves the order open."""
    return {"unordered": list(values)}


def frame(df):
    return [df.schema.json(), df.collect()]


def accumulated():
    total = sc.accumulator(10)
    numbers.foreach(lambda x: total.add(x))
    return total.value


def twice(x):
    return x * 2


def stats(rdd):
    s = rdd.stats()
    return [
        round(float(x), 9) for x in (s.count(), s.mean(), s.stdev(), s.sampleVariance(), s.min(), s.max())
    ]


CASES = {
    "slices of a list": lambda: [
        sc.parallelize(list(range(10)), n).glom().collect() for n in (1, 3, 4, 6, 12)
    ],
    "slices of a long list": lambda: sc.parallelize(list(range(5000)), 3).glom().map(len).collect(),
    "range": lambda: [
        sc.range(10, 0, -3, 3).glom().collect(),
        sc.range(3).collect(),
        sc.range(2, 2).collect(),
    ],
    "map, filter, flatMap": lambda: (
        numbers.map(lambda x: x - 1).filter(lambda x: x % 3).flatMap(lambda x: [x, -x]).collect()
    ),
    "flatMap of strings": lambda: words.flatMap(lambda w: w).collect(),
    "mapPartitions sees empty partitions": lambda: (
        sc.parallelize([1, 2], 4).mapPartitions(lambda xs: [sum(xs)]).collect()
    ),
    "mapPartitionsWithIndex": lambda: numbers.mapPartitionsWithIndex(
        lambda i, xs: ((i, x) for x in xs)
    ).collect(),
    "zipWithIndex": lambda: numbers.filter(lambda x: x > 3).zipWithIndex().collect(),
    "zipWithUniqueId": lambda: words.zipWithUniqueId().collect(),
    "zip": lambda: numbers.zip(numbers.map(lambda x: x * x)).collect(),
    "cartesian": lambda: unordered(others.keys().cartesian(grid.values()).collect()),
    "union": lambda: numbers.union(empty).union(words).glom().collect(),
    "coalesce": lambda: [numbers.coalesce(n).glom().collect() for n in (1, 2, 3, 9)],
    "numbers of partitions": lambda: [
        rdd.getNumPartitions()
        for rdd in (
            numbers.repartition(7),
            pairs.groupByKey(),
            pairs.join(others),
            numbers.distinct(2),
            sc.emptyRDD(),
        )
    ],
    "keyBy, keys, values": lambda: [
        words.keyBy(lambda w: w < "g").keys().collect(),
        pairs.values().collect(),
    ],
    "mapValues, flatMapValues": lambda: (
        pairs.mapValues(lambda v: v + "!").flatMapValues(lambda v: v).collect()
    ),
    "partitionBy": lambda: pairs.partitionBy(4).glom().collect(),
    "partitionBy a function": lambda: (
        others.filter(lambda p: p[0]).partitionBy(2, lambda k: k + 1).glom().collect()
    ),
    "reduceByKey": lambda: pairs.reduceByKey(add).glom().collect(),
    "reduceByKey on tuples": lambda: unordered(grid.reduceByKey(add).collect()),
    "foldByKey": lambda: pairs.foldByKey("0", add).collect(),
    "aggregateByKey": lambda: pairs.aggregateByKey(
        [], lambda a, v: a + [v], lambda a, b: a + ["|"] + b
    ).collect(),
    "combineByKey": lambda: pairs.combineByKey(lambda v: "<" + v, add, lambda a, b: a + "|" + b, 2).collect(),
    "groupByKey": lambda: pairs.groupByKey().mapValues(list).collect(),
    "groupBy": lambda: numbers.groupBy(lambda x: x % 3).mapValues(list).collect(),
    "cogroup": lambda: (
        pairs.cogroup(others).mapValues(lambda sides: [list(side) for side in sides]).collect()
    ),
    "join": lambda: pairs.join(others).collect(),
    "leftOuterJoin": lambda: pairs.leftOuterJoin(others).collect(),
    "rightOuterJoin": lambda: pairs.rightOuterJoin(others, 2).collect(),
    "fullOuterJoin": lambda: pairs.fullOuterJoin(others).collect(),
    "subtractByKey": lambda: pairs.subtractByKey(others).collect(),
    "subtract": lambda: numbers.subtract(sc.parallelize([5, 9, 11], 1)).collect(),
    "intersection": lambda: numbers.intersection(sc.parallelize([3, 3, 9, 11], 1)).collect(),
    "distinct": lambda: [numbers.distinct().collect(), grid.keys().distinct().count()],
    "sortBy": lambda: [words.sortBy(lambda w: w).collect(), numbers.sortBy(lambda x: x % 3, False).collect()],
    "sortBy tuples": lambda: grid.sortBy(lambda p: (p[0][1], -p[1]), numPartitions=3).collect(),
    "sortByKey": lambda: words.zipWithIndex().sortByKey(False, 2, lambda w: w.lower()).collect(),
    "take, first, isEmpty": lambda: [
        numbers.take(5),
        numbers.take(99),
        words.first(),
        empty.isEmpty(),
        empty.take(1),
    ],
    "takeOrdered, top": lambda: [
        numbers.takeOrdered(3),
        numbers.takeOrdered(4, lambda x: x % 2),
        words.top(3),
    ],
    "min, max": lambda: [numbers.min(), words.max(), numbers.max(lambda x: x % 4), grid.min()],
    "reduce": lambda: [words.reduce(add), numbers.reduce(lambda a, b: a - b), numbers.treeReduce(add)],
    "fold": lambda: [numbers.fold(100, add), empty.fold(1, add)],
    "aggregate": lambda: numbers.aggregate("z", lambda a, x: a + str(x), lambda a, b: a + "|" + b),
    "treeAggregate": lambda: [numbers.treeAggregate(100, add, add), sc.emptyRDD().treeAggregate(7, add, add)],
    "count, sum, mean": lambda: [
        numbers.count(),
        numbers.sum(),
        empty.sum(),
        round(numbers.mean(), 9),
        empty.mean(),
    ],
    "stats": lambda: stats(numbers),
    "histogram": lambda: [
        numbers.histogram(3),
        numbers.histogram([2, 3, 9]),
        words.histogram(["a", "g", "z"]),
    ],
    "countByValue": lambda: list(words.countByValue().items()),
    "countByKey": lambda: list(grid.countByKey().items()),
    "collectAsMap": lambda: list(pairs.collectAsMap().items()),
    "reduceByKeyLocally": lambda: list(pairs.reduceByKeyLocally(add).items()),
    "lookup": lambda: [pairs.lookup(1), grid.lookup((1, "a")), pairs.lookup(99)],
    "accumulator": accumulated,
    "rows as pairs": lambda: [
        unordered(people.rdd.reduceByKey(add).collect()),
        people.rdd.flatMap(lambda r: r).collect(),
    ],
    "toDF of pairs": lambda: frame(pairs.toDF()),
    "toDF with names": lambda: frame(numbers.map(lambda x: (x, x / 4, [str(x)])).toDF(["n", "quarter"])),
    "toDF with a schema": lambda: frame(pairs.toDF("k int, v string")),
    "toDF with a single type": lambda: frame(numbers.toDF("int")),
    "names of UDF columns": lambda: (
        people.select(
            F.udf(lambda a, b: a)("name", F.col("age") + 1), F.udf(twice, "int")("age"), F.udf(lambda: "")()
        ).columns
    ),
    "a UDF that fills a struct": lambda: frame(
        people.select(
            F.udf(lambda n, a: [(n, a)], "array<struct<_1:string,_2:int>>")("name", "age").alias("p")
        )
        .select(F.explode("p").alias("p"))
        .select("p._1", "p._2")
    ),
}

lines = [f"  {json.dumps(name)}: {json.dumps(case())}" for name, case in CASES.items()]
(ROOT / "packages/dataframe/src/rdd/fixtures/pyspark-answers.json").write_text(
    "{\n" + ",\n".join(lines) + "\n}\n"
)
spark.stop()
