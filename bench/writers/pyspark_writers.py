"""Times PySpark's writers on the frame that run.ts describes."""

import os
import time

from spark_peer import read_question, start_spark, write_answer

question = read_question()
spark = start_spark(cores=os.cpu_count(), memory="4g")
frame = spark.range(question["rows"]).selectExpr(*question["columns"]).cache()
frame.count()


def seconds_for(write):
    start = time.perf_counter()
    frame.write.save(question["folder"], write["format"], "overwrite", write["partitionBy"])
    return time.perf_counter() - start


write_answer([min(seconds_for(write), seconds_for(write)) for write in question["writes"]])
spark.stop()
