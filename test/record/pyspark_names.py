"""Records the public names of PySpark's DataFrame API, which docs/support.md is checked against. Run it on spark4."""

import inspect
import json
from pathlib import Path

from pyspark import RDD, SparkContext
from pyspark.sql import Column, DataFrame, DataFrameReader, GroupedData, SparkSession, Window, functions


def members(owner):
    return [
        name
        for name in dir(owner)
        if not name.startswith("_") and not inspect.isclass(inspect.getattr_static(owner, name))
    ]


owners = [SparkSession, DataFrame, Column, GroupedData, Window, DataFrameReader, SparkContext, RDD]
names = {owner.__name__: members(owner) for owner in owners}
names["functions"] = sorted(
    name for name in functions.__all__ if inspect.isfunction(getattr(functions, name))
)
lines = [f"{json.dumps(owner)}: {json.dumps(found)}" for owner, found in names.items()]
target = Path(__file__).parent.parent / "support" / "fixtures" / "pyspark-names.json"
target.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
