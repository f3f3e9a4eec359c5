"""Looks up messages, enums and methods of Spark Connect in the descriptors of the installed PySpark."""

from google.protobuf.descriptor_pb2 import FieldDescriptorProto
from google.rpc import error_details_pb2, status_pb2  # noqa: F401 (importing them registers their messages)
from pyspark.sql.connect.proto import base_pb2
from spark_peer import read_question, write_answer

PACKAGE = "spark.connect."
pool = base_pb2.DESCRIPTOR.pool


def full_name(name):
    return name if name.startswith("google.") else PACKAGE + name


def short_name(descriptor):
    return descriptor.full_name.removeprefix(PACKAGE)


def describe_field(field):
    named = field.message_type or field.enum_type
    scalar = FieldDescriptorProto.Type.Name(field.type).removeprefix("TYPE_").lower()
    return {
        "number": field.number,
        "type": short_name(named) if named else scalar,
        "isMessage": field.message_type is not None,
        "isRepeated": field.is_repeated,
    }


def fields_of(name):
    return {field.name: describe_field(field) for field in pool.FindMessageTypeByName(full_name(name)).fields}


def values_of(name):
    return {value.name: value.number for value in pool.FindEnumTypeByName(full_name(name)).values}


question = read_question()
service = pool.FindServiceByName(PACKAGE + "SparkConnectService")
write_answer(
    {
        "messages": {name: fields_of(name) for name in question["messages"]},
        "enums": {name: values_of(name) for name in question["enums"]},
        "methods": {
            method.name: [short_name(method.input_type), short_name(method.output_type)]
            for method in service.methods
        },
    }
)
