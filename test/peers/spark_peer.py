"""Starts the real Spark that recordings, live tests and benchmarks compare with."""

import json
import os
import sys
import tempfile
from pathlib import Path

PEERS = Path(os.environ.get("HIBANA_PEERS", Path.home() / ".cache" / "hibana-peers"))


def start_spark(cores=2, nlp=False, memory="2g", conf=None):
    """A session on loopback, at its best for small data, with Hibana's defaults for ANSI mode."""
    os.environ.update(
        SPARK_LOCAL_IP="127.0.0.1", AWS_EC2_METADATA_DISABLED="true", PYSPARK_PYTHON=sys.executable
    )
    from pyspark.sql import SparkSession

    settings = {
        "spark.driver.memory": memory,
        "spark.driver.host": "127.0.0.1",
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
        "spark.sql.shuffle.partitions": "2",
        "spark.sql.ansi.enabled": "false",
        "spark.sql.warehouse.dir": os.path.join(tempfile.gettempdir(), "hibana-peer-warehouse"),
    }
    if nlp:
        jars = sorted((PEERS / "spark-nlp-jars").glob("*.jar"))
        settings["spark.jars"] = ",".join(map(str, jars))
    builder = SparkSession.builder.master(f"local[{cores}]")
    for key, value in {**settings, **(conf or {})}.items():
        builder = builder.config(key, value)
    spark = builder.getOrCreate()
    spark.sparkContext.setLogLevel("ERROR")
    return spark


def read_question():
    """The value that a test gave to askPeer."""
    return json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))


def write_answer(value):
    """Sets the value that askPeer returns."""
    Path(sys.argv[2]).write_text(json.dumps(value), encoding="utf-8")
