"""Writes small Parquet files with Spark and PyArrow, and records what Spark reads from them."""

import datetime
import decimal
import json
import shutil
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "test" / "peers"))
import pyarrow as pa
import pyarrow.parquet as pq
from plain_values import plain
from pyspark.ml.linalg import Vectors
from pyspark.sql import functions as F
from spark_peer import start_spark

FIXTURES = ROOT / "packages/dataframe/src/io/fixtures"
EVERY_TYPE = """true AS flag, 1Y AS tiny,
  2S AS small, 3 AS n, 9007199254740993L AS big, 1.5F AS f, 0.1D AS d, 1.25BD AS dec,
  12345678901234567890.123BD AS wide, 'caf\u00e9' AS `it's "text"`, X'00ff' AS bin, DATE'2020-01-02' AS day,
  TIMESTAMP'2020-01-02 03:04:05.678' AS at, TIMESTAMP_NTZ'2020-01-02 03:04:05' AS local, array(1, null) AS list,
  array(array('a'), array()) AS lists, named_struct('b', 1, 'a', named_struct('at', TIMESTAMP'2001-01-01')) AS nested,
  array(named_struct('x', 1, 'y', 'z'), null) AS structs, map('k', named_struct('v', 1)) AS map, array(1, 2) AS solid,
  array(named_struct('only', 1)) AS singles"""
READS = [
    ("types", None, {}),
    ("legacy", None, {}),
    ("vectors", None, {}),
    ("arrow", None, {}),
    ("part-*", None, {}),
    ("part-*", None, {"mergeSchema": True}),
    ("part-*", "S struct<y:int>, ID long, none string", {}),
    ("part-*", "id string", {}),
]


def save(frame, name):
    with tempfile.TemporaryDirectory() as folder:
        frame.coalesce(1).write.mode("overwrite").parquet(folder)
        shutil.copy(next(Path(folder).glob("part-*")), FIXTURES / f"{name}.parquet")


def write_files(spark):
    row = spark.sql(f"SELECT {EVERY_TYPE}")
    with_nulls = row.union(row.select([F.lit(None)] * len(row.columns)))
    save(with_nulls, "types")
    older = {
        "spark.sql.parquet.writeLegacyFormat": "true",
        "spark.sql.parquet.outputTimestampType": "TIMESTAMP_MILLIS",
    }
    for key, value in older.items():
        spark.conf.set(key, value)
    save(row, "legacy")
    for key in older:
        spark.conf.unset(key)
    vectors = spark.createDataFrame([(Vectors.dense(1, 2),), (Vectors.sparse(3, [1], [4]),), (None,)], ["v"])
    save(vectors.select(F.col("v").alias("v", metadata={"note": 1}), F.array("v").alias("vs")), "vectors")
    save(spark.sql("SELECT 1 AS id, named_struct('x', 1) AS s"), "part-1")
    save(spark.sql("SELECT 'b' AS extra, named_struct('y', 2, 'x', 3) AS s, 2 AS id"), "part-2")
    moment = datetime.datetime(2020, 1, 2, 3, 4, 5)
    columns = {f"u{bits}": pa.array([2**bits - 1], getattr(pa, f"uint{bits}")()) for bits in (8, 16, 32, 64)}
    columns.update(
        tiny=pa.array([-1], pa.int8()),
        fixed=pa.array([b"ab"], pa.binary(2)),
        dec=pa.array([decimal.Decimal("1.5")]),
        at=pa.array([moment], pa.timestamp("ms", "UTC")),
        local=pa.array([moment], pa.timestamp("us")),
        category=pa.array(["a"]).dictionary_encode(),
        structs=pa.array([[{"a": 1}]]),
        day=pa.array([moment.date()]),
        map=pa.array([[("k", 1.5)]], pa.map_(pa.string(), pa.float64())),
        nothing=pa.array([None]),
    )
    pq.write_table(pa.table(columns), FIXTURES / "arrow.parquet", store_schema=False)


def outcome(spark, name, schema, options):
    reader = spark.read.options(**options)
    try:
        frame = (reader.schema(schema) if schema else reader).parquet(str(FIXTURES / f"{name}.parquet"))
        rows = plain((frame.orderBy("id") if name == "part-*" else frame).collect())
        return {"type": frame.schema.simpleString(), "rows": rows}
    except Exception:
        return {"fails": True}


def main():
    spark = start_spark(cores=1, conf={"spark.sql.session.timeZone": "UTC"})
    spark.sparkContext.setLogLevel("OFF")
    write_files(spark)
    lines = [
        json.dumps({**dict(zip(("name", "schema", "options"), read)), **outcome(spark, *read)})
        for read in READS
    ]
    (FIXTURES / "spark-parquet-reads.jsonl").write_text("\n".join(lines) + "\n")
    spark.stop()


main()
