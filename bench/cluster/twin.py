"""Runs the PySpark twin of the Wikipedia example on two executors of one core, and prints its seconds.

The arguments are the heap of each JVM in megabytes, and the twin's own. Starting the cluster is not timed.
"""

import os
import runpy
import sys
import tempfile
import time
from pathlib import Path

import pyspark
from spark_peer import start_spark

megabytes, *arguments = sys.argv[1:]

with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
    # Executors write under SPARK_HOME, so they get one of links.
    for installed in Path(pyspark.__path__[0]).iterdir():
        if installed.name != "work":
            Path(home, installed.name).symlink_to(installed)
    os.environ.update(SPARK_HOME=home, SPARK_SCALA_VERSION="2.12")
    settings = {
        "spark.master": f"local-cluster[2,1,{megabytes}]",
        "spark.executor.memory": f"{megabytes}m",
        "spark.cores.max": "2",
        "spark.scheduler.minRegisteredResourcesRatio": "1",
    }
    spark = start_spark(nlp=True, memory=f"{megabytes}m", conf=settings)
    sys.argv = ["wikipedia", *arguments]
    start = time.perf_counter()
    runpy.run_path(str(Path(__file__).parents[1] / "examples" / "wikipedia.py"), run_name="__main__")
    print(f"Seconds: {time.perf_counter() - start}")
    print(f"Master: {spark.sparkContext.master}")
    spark.stop()
