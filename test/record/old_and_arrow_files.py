"""Writes Parquet in Spark's old calendar and its lz4, and Arrow IPC with PyArrow. The tests know the values from here."""

import shutil
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "test" / "peers"))
import pyarrow as pa
from spark_peer import start_spark

FIXTURES = ROOT / "packages/dataframe/src/io/write/fixtures"
OLD_TIMES = [
    "0001-01-01 00:00:00",
    "1000-02-28 23:59:59.999999",
    "1500-03-01 00:00:00",
    "1582-10-04 23:00:00",
    "1582-10-15 01:00:00",
    "1850-06-01 12:00:00",
    "1890-06-01 12:00:00",
    "1969-12-31 23:59:59",
]


def write_old_calendar(spark):
    spark.conf.set("spark.sql.parquet.datetimeRebaseModeInWrite", "LEGACY")
    spark.conf.set("spark.sql.parquet.int96RebaseModeInWrite", "LEGACY")
    values = ", ".join(f"('{text}')" for text in OLD_TIMES)
    for stored, zone in (("INT96", "America/Los_Angeles"), ("TIMESTAMP_MICROS", "Asia/Kolkata")):
        spark.conf.set("spark.sql.parquet.outputTimestampType", stored)
        spark.conf.set("spark.sql.session.timeZone", zone)
        frame = spark.sql(
            f"SELECT text, date(text) day, array(timestamp(text)) at, '{zone}' zone FROM VALUES {values} t(text)"
        )
        with tempfile.TemporaryDirectory() as folder:
            frame.coalesce(1).write.mode("overwrite").parquet(folder)
            shutil.copy(next(Path(folder).glob("part-*")), FIXTURES / f"old-{stored.lower()}.parquet")


def write_lz4(spark):
    """Two row groups, with a dictionary, nulls, and pages that take several of Hadoop's blocks."""
    frame = spark.range(60).selectExpr(
        "id", "if(id % 3 = 0, null, array(id % 2)) list", "repeat(string(id), 5000) text", "int(null) nothing"
    )
    for version in ("v1", "v2"):
        options = {"parquet.writer.version": version, "parquet.block.row.count.limit": 45}
        with tempfile.TemporaryDirectory() as folder:
            frame.coalesce(1).write.options(**options).parquet(folder, "overwrite", compression="lz4")
            shutil.copy(next(Path(folder).glob("part-*")), FIXTURES / f"lz4-{version}.parquet")


def write_arrow():
    def batch(ids, words, dictionary):
        columns = {
            "id": pa.array(ids, pa.uint8()),
            "word": pa.DictionaryArray.from_arrays(pa.array(words, pa.int8()), dictionary),
            "text": pa.array(["ab" * 50, None], pa.large_string()),
        }
        return pa.record_batch(columns)

    first = batch([1, 2], [1, None], ["x", "y"])
    forms = {
        "lz4.feather": (pa.ipc.new_file, {"compression": "lz4"}, batch([3, 255], [0, 1], ["x", "y"])),
        "zstd.feather": (pa.ipc.new_file, {"compression": "zstd"}, batch([3, 255], [0, 1], ["x", "y"])),
        "delta.arrows": (
            pa.ipc.new_stream,
            {"emit_dictionary_deltas": True},
            batch([3, 255], [0, 1], ["x", "y", "z"]),
        ),
        "replaced.arrows": (pa.ipc.new_stream, {}, batch([3, 255], [1, 0], ["y", "x"])),
    }
    for name, (new_writer, options, second) in forms.items():
        with new_writer(
            str(FIXTURES / name), first.schema, options=pa.ipc.IpcWriteOptions(**options)
        ) as writer:
            writer.write(first)
            writer.write(second)


write_arrow()
session = start_spark(cores=1)
write_lz4(session)
write_old_calendar(session)
session.stop()
