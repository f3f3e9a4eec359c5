"""Describes the folders that Hibana wrote as Spark reads them, and writes each again for Hibana to read."""

import pyarrow.dataset
from spark_peer import read_question, start_spark, write_answer

question = read_question()
spark = start_spark(cores=1, conf={"spark.sql.session.timeZone": "UTC"})


def exchange(table):
    try:
        frame = spark.read.format(table["format"]).options(**table["options"]).load(table["ours"])
        rows = frame.selectExpr(question["description"]).collect()
        writer = frame.write.format(table["format"]).options(**table["options"])
        writer.partitionBy(table["partitionBy"]).save(table["theirs"])
        return {"schema": frame.schema.jsonValue(), "rows": sorted(row[0] for row in rows)}
    except Exception as error:
        return {"error": str(error)[:1000]}


answers = [exchange(table) for table in question["tables"]]
spark.stop()
arrow = pyarrow.dataset.dataset(question["arrow"], format="arrow", partitioning="hive").to_table()
write_answer({"tables": answers, "arrow": arrow.to_pylist()})
