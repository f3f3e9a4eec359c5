"""Describes the folders that Hibana wrote as Spark reads them, and writes each again for Hibana to read."""

import pyarrow.dataset
from spark_peer import read_question, start_spark, write_answer

question = read_question()
spark = start_spark(cores=1, conf={"spark.sql.session.timeZone": "UTC"})
answers = []
for table in question["tables"]:
    frame = spark.read.format(table["format"]).options(**table["options"]).load(table["ours"])
    rows = frame.selectExpr("to_json(struct(*))").collect()
    answers.append({"schema": frame.schema.jsonValue(), "rows": sorted(row[0] for row in rows)})
    writer = frame.write.format(table["format"]).options(**table["options"])
    writer.partitionBy(table["partitionBy"]).save(table["theirs"])
spark.stop()
arrow = pyarrow.dataset.dataset(question["arrow"], format="arrow", partitioning="hive").to_table()
write_answer({"tables": answers, "arrow": arrow.to_pylist()})
