"""Runs conformance scripts on Spark. Its helpers undo the porting rules, so that one line serves both languages."""

import datetime
import decimal
import inspect
import json
import math
import operator
import os
import time

from pyspark.sql import Column, DataFrame, Row, SparkSession, Window, functions, types
from spark_peer import read_question, start_spark, write_answer

COLUMN_METHODS = {
    "plus": operator.add, "minus": operator.sub, "multiply": operator.mul, "divide": operator.truediv,
    "mod": operator.mod, "equalTo": operator.eq, "notEqual": operator.ne, "gt": operator.gt, "geq": operator.ge,
    "lt": operator.lt, "leq": operator.le, "and": operator.and_, "or": operator.or_,
}  # fmt: skip
SCALA_SPELLINGS = {
    "as": "alias",
    "startsWith": "startswith",
    "endsWith": "endswith",
    "showString": "_show_string",
}


def conform(value, kind):
    """JavaScript has one kind of number, and decimals are strings."""
    if value is None:
        return None
    if isinstance(kind, (types.DoubleType, types.FloatType)):
        return float(value)
    if isinstance(kind, types.DecimalType):
        return decimal.Decimal(str(value))
    if isinstance(kind, types.ArrayType):
        return [conform(item, kind.elementType) for item in value]
    if isinstance(kind, types.MapType):
        return {conform(key, kind.keyType): conform(item, kind.valueType) for key, item in value.items()}
    if isinstance(kind, types.StructType):
        values = [value.get(name) for name in kind.names] if isinstance(value, dict) else value
        return tuple(conform(item, field.dataType) for item, field in zip(values, kind.fields, strict=True))
    return value


def create_frame(rows, schema=None):
    """A local relation, made and queried without Python workers, which would take most of the time."""
    session = spark._jsparkSession
    if isinstance(schema, str):
        schema = types.DataType.fromDDL(schema)
        stored = spark.sparkContext.parallelize([schema.toInternal(conform(row, schema)) for row in rows], 1)
        serde = spark._jvm.SerDeUtil
        frame = session.applySchemaToPythonRDD(
            serde.toJavaArray(serde.pythonToJava(stored._jrdd, True)).rdd(), schema.json()
        )
    else:
        frame = spark.createDataFrame(rows, schema)._jdf
    return DataFrame(session.createDataFrame(frame.collectAsList(), frame.schema()), spark)


def member(owner, name):
    if isinstance(owner, Column) and name in COLUMN_METHODS:
        return lambda other: COLUMN_METHODS[name](owner, other)
    if isinstance(owner, DataFrame) and name == "col":
        return lambda column: owner[column]
    if isinstance(owner, SparkSession) and name == "createDataFrame":
        return create_frame
    if owner is functions and name == "not":
        return lambda column: ~(functions.col(column) if isinstance(column, str) else column)
    if isinstance(owner, Row):
        return owner[name]
    return getattr(owner, SCALA_SPELLINGS.get(name, name))


def call(function, *args):
    """A last object is keyword arguments if its keys are the function's parameters."""
    if args and type(args[-1]) is dict and args[-1] and inspect.isroutine(function):
        parameters = list(inspect.signature(function).parameters.values())
        takes_any = function.__name__ in ("orderBy", "sort", "sortWithinPartitions", "alias")
        if takes_any or set(args[-1]) <= {parameter.name for parameter in parameters[len(args) - 1 :]}:
            return function(*args[:-1], **args[-1])
    return function(*args)


class Map(dict):
    pass


def is_sorted(plan):
    while plan.nodeName() in ("Project", "Filter", "GlobalLimit", "LocalLimit", "Offset", "WithCTE"):
        plan = plan.children().last()
    return plan.nodeName() == "Sort"


def frame_answer(frame):
    fields = frame.schema.fields
    columns = [
        f"{field.name}: {field.dataType.simpleString()}{'' if field.nullable else '!'}" for field in fields
    ]
    rows = json.loads(to_json.writeValueAsString(frame._jdf.getRows(10_000, 0)))[1:]
    ordered = is_sorted(frame._jdf.queryExecution().analyzed())
    return {"columns": columns, "rows": rows, **({"ordered": True} if ordered else {})}


def plain(value):
    if isinstance(value, Row):
        value = value.asDict()
    if isinstance(value, dict):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, (list, tuple, bytes, bytearray)):
        return [plain(item) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return json.dumps(value)
    if isinstance(value, datetime.date):
        moment = (
            value
            if isinstance(value, datetime.datetime)
            else datetime.datetime.combine(value, datetime.time())
        )
        return moment.isoformat(timespec="milliseconds") + "Z"
    return str(value) if isinstance(value, decimal.Decimal) else value


def condition_of(error):
    condition = error.getCondition() if hasattr(error, "getCondition") else None
    cause = getattr(error, "java_exception", None)
    while condition is None and cause is not None:
        if spark._jvm.Class.forName("org.apache.spark.SparkThrowable").isInstance(cause):
            condition = cause.getCondition()
        cause = cause.getCause()
    return None if condition is None or condition.startswith(("_LEGACY", "INTERNAL")) else condition


def answer(line, scope):
    spark.conf.set("spark.sql.ansi.enabled", line["ansi"])
    spark.conf.set("spark.sql.session.timeZone", line["zone"])
    try:
        result = eval(line["code"], scope)
        return frame_answer(result) if isinstance(result, DataFrame) else {"value": plain(result)}
    except (NameError, SyntaxError):
        raise
    except Exception as error:
        condition = condition_of(error)
        return (
            {"error": condition} if condition else {"error": None, "message": str(error).split("\n")[0][:120]}
        )


def run(script):
    scope = {
        "spark": spark, "F": functions, "Window": Window, "member": member, "call": call, "Map": Map,
        "Uint8Array": bytes, "Date": lambda text: datetime.datetime.fromisoformat(text.replace("Z", "+00:00")),
    }  # fmt: skip
    for line in script:
        if "name" not in line:
            yield answer(line, scope)
            continue
        spark.conf.set("spark.sql.ansi.enabled", False)
        spark.conf.set("spark.sql.session.timeZone", "UTC")
        value = scope[line["name"]] = eval(line["code"], scope)
        if isinstance(value, DataFrame):
            value.createOrReplaceTempView(line["name"])


os.environ["TZ"] = "UTC"
time.tzset()
spark = start_spark(
    cores=1,
    conf={
        "spark.sql.shuffle.partitions": "1",
        "spark.sql.adaptive.enabled": "false",
        "spark.python.sql.dataFrameDebugging.enabled": "false",
        # The inputs are tiny, so compiling would cost more than it saves.
        "spark.sql.codegen.wholeStage": "false",
        "spark.driver.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Duser.timezone=UTC",
    },
)
spark.sparkContext.setLogLevel("OFF")
to_json = spark._jvm.com.fasterxml.jackson.databind.ObjectMapper()
to_json.registerModule(spark._jvm.com.fasterxml.jackson.module.scala.DefaultScalaModule())
write_answer([list(run(script)) for script in read_question()])
