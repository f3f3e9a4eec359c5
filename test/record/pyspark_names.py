"""Records the public names of PySpark, which docs/support.md is checked against. Run it on spark4."""

import importlib
import inspect
import json
from pathlib import Path

from pyspark import RDD, SparkContext
from pyspark.ml.clustering import DistributedLDAModel
from pyspark.sql import Catalog, Column, DataFrame, GroupedData, SparkSession, Window, functions
from pyspark.sql.readwriter import DataFrameReader, DataFrameWriter


def members(owner):
    return [
        name
        for name in dir(owner)
        if not name.startswith("_") and not inspect.isclass(inspect.getattr_static(owner, name))
    ]


owners = [SparkSession, DataFrame, Column, GroupedData, Window, DataFrameReader, SparkContext, RDD]
owners += [DataFrameWriter, Catalog, DistributedLDAModel]
names = {owner.__name__: members(owner) for owner in owners}
names["functions"] = sorted(
    name for name in functions.__all__ if inspect.isfunction(getattr(functions, name))
)
for module in "ml.feature ml.classification ml.clustering ml.evaluation ml.tuning mllib.clustering".split():
    names[module] = sorted(importlib.import_module(f"pyspark.{module}").__all__)
lines = [f"{json.dumps(owner)}: {json.dumps(found)}" for owner, found in names.items()]
target = Path(__file__).parent.parent / "support" / "fixtures" / "pyspark-names.json"
target.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
