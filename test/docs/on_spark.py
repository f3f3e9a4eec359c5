"""Runs the Python and the Scala blocks of a page of the manual in one JVM, and answers with what they print."""

import contextlib
import io
import json
import os
from pathlib import Path

from spark_peer import read_question, start_spark, write_answer

SCALA_PROGRAM = """object Page {
  def run(): String = {
    val printed = new java.io.ByteArrayOutputStream()
    Console.withOut(printed) {
%s
    }
    printed.toString("UTF-8")
  }
}
"""


def run_python(blocks, mark):
    names = {"__name__": "__main__"}
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        for block in blocks:
            print(mark, end="")
            exec(block, names)
    return printed.getvalue()


def run_scala(blocks, mark, spark, classes):
    """Spark comes with Scala's compiler, and `classes` is on its class path."""
    source = classes / "Page.scala"
    body = "\n".join(f"print({json.dumps(mark)})\n{block}" for block in blocks)
    source.write_text(SCALA_PROGRAM % body, encoding="utf-8")
    words = ["-usejavacp", "-d", str(classes), str(source)]
    arguments = spark.sparkContext._gateway.new_array(spark._jvm.String, len(words))
    for index, word in enumerate(words):
        arguments[index] = word
    if not spark._jvm.scala.tools.nsc.Main.process(arguments):
        raise SystemExit("The Scala blocks do not compile.")
    return spark._jvm.Page.run()


question = read_question()
os.chdir(question["folder"])
classes = Path("classes").resolve()
classes.mkdir()
# Little runs twice, so the optimizing compiler would cost more than it saves.
options = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:ReservedCodeCacheSize=240m"
settings = {"spark.driver.extraClassPath": str(classes), "spark.driver.extraJavaOptions": options}
spark = start_spark(cores=1, conf=settings)
write_answer(
    {
        "python": run_python(question["python"], question["mark"]),
        "scala": run_scala(question["scala"], question["mark"], spark, classes),
    }
)
