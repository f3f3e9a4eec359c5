"""Records, on the peer spark4, what PySpark's assertDataFrameEqual and assertSchemaEqual say of pairs.

A side is the select list of a query, a list of rows, or a column of vectors. A case's verdict is "equal" or the
error's condition.
"""

import json
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "test" / "peers"))

from spark_peer import start_spark


def values(rows, names="a"):
    return f"* FROM VALUES {rows} AS t({names})"


NAN, INF = "double('NaN') a", "double('Infinity') a"
LETTERS = values("(1, 'x'), (2, 'y'), (3, 'z')", "a, b")
OTHER_LETTERS = values("(1, 'x'), (2, 'p'), (3, 'q')", "a, b")
NULLABLE = "* FROM VALUES (1), (NULL) AS t(a) WHERE a = 1"
SPARSE = {"size": 3, "indices": [1], "values": [2.0]}

FRAME_CASES = {
    "same": (LETTERS, LETTERS, {}),
    "other order": (values("(1), (2)"), values("(2), (1)"), {}),
    "other order, checked": (values("(1), (2)"), values("(2), (1)"), {"checkRowOrder": True}),
    "a row more": (values("(1), (2)"), values("(1)"), {}),
    "other repeats": (values("(1), (1), (2)"), values("(1), (2), (2)"), {}),
    "both empty": ("1 a WHERE false", "2 a WHERE false", {}),
    "empty, of other types": ("1 a WHERE false", "'x' a WHERE false", {}),
    "within rtol": ("1000.001d a", "1000d a", {}),
    "beyond rtol": ("1000.02d a", "1000d a", {}),
    "rtol scales the expected": ("1d a", "2d a", {"rtol": 0.5}),
    "rtol does not scale the actual": ("2d a", "1d a", {"rtol": 0.5}),
    "within atol": ("1e-9 a", "0d a", {}),
    "beyond atol": ("1e-7 a", "0d a", {}),
    "a wide atol": ("1.4d a", "1d a", {"atol": 0.5}),
    "floats": ("1.000001f a", "1f a", {}),
    "whole doubles": ("1000001d a", "1000000d a", {}),
    "integers are exact": ("1000001 a", "1000000 a", {}),
    "big integers are exact": ("9007199254740993 a", "9007199254740992 a", {}),
    "near decimals": ("1.000001 a", "1.000002 a", {}),
    "far decimals": ("1.01 a", "1.02 a", {}),
    "long decimals": ("1.00000000000000000001 a", "1.00000000000000000002 a", {"rtol": 0, "atol": 0}),
    "other scales": ("1.0 a", "1.00 a", {}),
    "numeric text is exact": ("'1.000001' a", "'1.000002' a", {}),
    "signed zeros": ("double('-0.0') a", "0d a", {}),
    "two NaNs": (NAN, NAN, {}),
    "NaN and null": (NAN, "double(NULL) a", {}),
    "NaN and a number": (NAN, "1d a", {}),
    "two infinities": (INF, INF, {}),
    "infinity for a number": (INF, "1d a", {}),
    "a number for infinity": ("1d a", INF, {}),
    "nulls": (values("(NULL), (1)"), values("(1), (NULL)"), {}),
    "null and empty text": ("string(NULL) a", "'' a", {}),
    "near arrays": ("array(1d, NULL) a", "array(1.000001d, NULL) a", {}),
    "reordered arrays": ("array(1, 2) a", "array(2, 1) a", {}),
    "a shorter array": ("array(1) a", "array(1, 2) a", {}),
    "near structs": ("named_struct('x', array(1d)) a", "named_struct('x', array(1.000001d)) a", {}),
    "other field names": ("named_struct('x', 1) a", "named_struct('y', 1) a", {}),
    "reordered maps": ("map('x', 1d, 'y', 2d) a", "map('y', 2.000001d, 'x', 1d) a", {}),
    "other map keys": ("map('x', 1) a", "map('y', 1) a", {}),
    "other map types": ("map('x', 1) a", "map('x', 1L) a", {}),
    "same bytes and dates": ("X'01' a, date'2020-01-01' b", "X'01' a, date'2020-01-01' b", {}),
    "other bytes": ("X'01' a", "X'02' a", {}),
    "other dates": ("date'2020-01-01' a", "date'2020-01-02' a", {}),
    "a microsecond": (
        "array(timestamp'2020-01-01 00:00:00.000001') a",
        "array(timestamp'2020-01-01 00:00:00.000002') a",
        {},
    ),
    "repeated names": ("1 a, 2 a", "1 a, 3 a", {}),
    "int and bigint": ("1 a", "1L a", {}),
    "names in another case": ("1 a", "1 A", {}),
    "nullable": ("1 a", NULLABLE, {}),
    "nullable, checked": ("1 a", NULLABLE, {"ignoreNullable": False}),
    "column order": ("1 a, 'x' b", "'x' b, 1 a", {}),
    "column order, ignored": ("1 a, 'x' b", "'x' b, 1 a", {"ignoreColumnOrder": True}),
    "column names, ignored": ("1 a", "1 b", {"ignoreColumnName": True}),
    "column names ignored, not types": ("1 a", "'1' b", {"ignoreColumnName": True}),
    "order and names ignored": (
        "1 a, 2 b",
        "2 d, 1 c",
        {"ignoreColumnOrder": True, "ignoreColumnName": True},
    ),
    "types ignored": ("1 a, 2.5d b, true c, 'x' d", "1d a, '2.5' b, 1 c, 'x' d", {"ignoreColumnType": True}),
    "types ignored, not values": ("1 a", "1.5d a", {"ignoreColumnType": True}),
    "types ignored, no tolerance": ("1.5000001d a", "1.5d a", {"ignoreColumnType": True}),
    "types ignored, not names": ("1 a", "1 b", {"ignoreColumnType": True}),
    "diff rows": (LETTERS, OTHER_LETTERS, {"includeDiffRows": True, "showOnlyDiff": True}),
    "one diff row": (LETTERS, OTHER_LETTERS, {"includeDiffRows": True, "maxErrors": 1}),
    "a list": (LETTERS, [[3, "z"], [1, "x"], [2, "y"]], {}),
    "a wrong list": ([[1, "x"]], LETTERS, {}),
    "a near list": ("1.5d a", [[1.500001]], {}),
    "a list with short rows": ("1 a, 2 b", [[1]], {}),
    "two lists": ([[1.5, None]], [[1.500001, None]], {}),
    "two lists of integers": ([[1000001]], [[1000000]], {}),
    "an empty list": ("1 a WHERE false", [], {}),
    "two nothings": (None, None, {}),
    "nothing": ("1 a", None, {}),
    "a number": (7, "1 a", {}),
    "same vectors": ({"vectors": [[1.0, 2.0], SPARSE]}, {"vectors": [[1.0, 2.0], SPARSE]}, {}),
    "dense and sparse": ({"vectors": [[0.0, 2.0, 0.0]]}, {"vectors": [SPARSE]}, {}),
    "other vectors": ({"vectors": [[1.0, 2.0, 0.0]]}, {"vectors": [SPARSE]}, {}),
    "other sizes": ({"vectors": [[0.0, 2.0]]}, {"vectors": [SPARSE]}, {}),
    "near vectors": ({"vectors": [[1.0]]}, {"vectors": [[1.000001]]}, {}),
}

SCHEMA_CASES = {
    "same": ("a int, b array<string>", "a int, b array<string>", {}),
    "a column more": ("a int, b int", "a int", {}),
    "nested types": ("a array<struct<x:int>>", "a array<struct<x:bigint>>", {}),
    "decimals": ("a decimal(5,2)", "a decimal(6,2)", {}),
    "nullable": ("a struct<x:int not null> not null", "a struct<x:int>", {}),
    "nullable, checked": ("a int not null", "a int", {"ignoreNullable": False}),
    "nested nullable, checked": ("a struct<x:int not null>", "a struct<x:int>", {"ignoreNullable": False}),
    "metadata": ("a int comment 'x'", "a int", {}),
    "metadata, checked": ("a int comment 'x'", "a int", {"ignoreNullable": False}),
    "order": ("a int, b string", "b string, a int", {}),
    "order, ignored": ("a int, b string", "b string, a int", {"ignoreColumnOrder": True}),
    "nested order": ("a struct<x:int,y:int>", "a struct<y:int,x:int>", {"ignoreColumnOrder": True}),
    "names, ignored": ("a int comment 'x'", "b int", {"ignoreColumnName": True, "ignoreNullable": False}),
    "nested names": ("a struct<x:int>", "a struct<y:int>", {"ignoreColumnName": True}),
    "no schema": (7, "a int", {}),
}


def frame_side(spark, side):
    from pyspark.ml.linalg import Vectors
    from pyspark.sql import Row

    if isinstance(side, str):
        return spark.sql(f"SELECT {side}")
    if isinstance(side, list):
        return [Row(*row) for row in side]
    if not isinstance(side, dict):
        return side
    vectors = [
        Vectors.dense(v) if isinstance(v, list) else Vectors.sparse(v["size"], v["indices"], v["values"])
        for v in side["vectors"]
    ]
    return spark.createDataFrame([[vector] for vector in vectors], ["a"])


def schema_side(_spark, side):
    from pyspark.sql.types import StructType

    return StructType.fromDDL(side) if isinstance(side, str) else side


def record(spark, cases, build, check):
    from pyspark.errors import PySparkAssertionError, PySparkTypeError

    lines = []
    for name, (actual, expected, options) in cases.items():
        case = {"name": name, "actual": actual, "expected": expected, "options": options, "verdict": "equal"}
        try:
            check(build(spark, actual), build(spark, expected), **options)
        except (PySparkAssertionError, PySparkTypeError) as error:
            case["verdict"] = error.getCondition()
            if options.get("includeDiffRows"):
                case["data"] = [[row.asDict() for row in pair] for pair in error.data]
        lines.append(json.dumps(case))
    return "[\n" + ",\n".join(lines) + "\n]"


def main():
    # Where pandas is found, the assertion loads pyspark.pandas, which needs an older pandas than the peer has.
    sys.modules["pandas"] = None
    from pyspark.testing import assertDataFrameEqual, assertSchemaEqual

    spark = start_spark(cores=1)
    frames = record(spark, FRAME_CASES, frame_side, assertDataFrameEqual)
    schemas = record(spark, SCHEMA_CASES, schema_side, assertSchemaEqual)
    target = ROOT / "packages" / "testing" / "src" / "fixtures" / "pyspark-verdicts.json"
    target.write_text(f'{{"frames": {frames},\n"schemas": {schemas}}}\n', encoding="utf-8")


main()
