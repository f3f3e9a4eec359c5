"""Records what Spark reads from small text files. Run it with the Spark 4 peer's Python."""

import json
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "test" / "peers"))
from plain_values import plain
from spark_peer import start_spark

CASES = []


def case(source, content, schema=None, **options):
    """`content` is one file, as text or bytes, or a list of files."""
    files = [
        file if isinstance(file, bytes) else file.encode()
        for file in (content if isinstance(content, list) else [content])
    ]
    CASES.append({"format": source, "files": files, "schema": schema, "options": options})


def csv(content, schema=None, **options):
    case("csv", content, schema, **options)


def json_lines(content, schema=None, **options):
    case("json", content, schema, **options)


def columns(*values):
    """CSV with a column for each list of values."""
    height = max(map(len, values))
    return "\n".join(
        "|".join(column[row] if row < len(column) else "" for column in values) for row in range(height)
    )


QUOTING = "\n".join(
    [
        'a,"b,c",d',
        '"a\\"b","c\\\\d","e\\f"',
        '"say ""hi"" now",x,y',
        '"a""b, c",x',
        '"5"" disk",x,y',
        ' "a", "b" ,"c" ',
        '"a" b,c,d',
        'a"b,c",d',
        '"",,""""',
        '"open,x',
        'x,"',
        '"""a""",b,c',
        '"a\\',
        "#no,comment",
        "\t",
        "a,b,c,d",
        "",
    ]
)
THREE = "a string, b string, c string"
csv(QUOTING, THREE)
csv(QUOTING, THREE, escape='"')
csv(QUOTING, THREE, quote="")
csv(QUOTING, THREE, nullValue="x", comment="#")
csv(QUOTING, THREE, emptyValue="E", ignoreLeadingWhiteSpace=True, ignoreTrailingWhiteSpace=True)
csv(QUOTING, THREE, unescapedQuoteHandling="STOP_AT_CLOSING_QUOTE")
csv("")
csv("a,b\n", header=True, inferSchema=True)
csv('a,A,,b,"",NA, c\n1', header=True, nullValue="NA")
csv('\ufeff\n  \n#c\n"a",b\r\n1,2\r\r3,4\na,b\n', header=True, comment="#")
csv("a,b\n1,2\na,b\n", header=True, inferSchema=True)
csv(["n,m\n1,2\n3,4\n", "n,m\n5.5,x\n"], header=True, inferSchema=True)
csv("a\tb\n1\t'x\ty'\n\t\n", sep="\\t", quote="'")
csv('a||b|c||"d||e"||f\n', delimiter="||")
csv("a\u00a7b\u00a8c\n", sep="\u00a7")
csv("a,b;c\n,d;", lineSep=";")
csv(b"caf\xe9,\xf0\x9f,\xed\xa0\x80,\xc0\x80\n")
csv(b"caf\xe9,\x93\n", encoding="ISO-8859-1")
csv("a,b\n\u00e9,\U0001f600\n".encode("utf-16"), encoding="UTF-16", multiLine=True, header=True)
for ending in ("\n", "\r\n", "\r"):
    csv(
        'a,b\n"x\n\ny",""""\n\n \n#c\n1,"2"\n'.replace("\n", ending),
        multiLine=True,
        escape='"',
        header=True,
        comment="#",
    )
csv('a,b\n"x\r\ny",1\n"never closed\n', multiLine=True, header=True, inferSchema=True)
csv('a,b\n"x\ny",1\n', header=True)

NUMBERS = [
    "1",
    "+1",
    "007",
    "-0",
    " 1",
    "1 ",
    "2147483648",
    "-2147483648",
    "9223372036854775807",
    "9223372036854775808",
    "1" * 39,
    "1.",
    "1.0",
    ".5",
    "1e3",
    "1.5e1",
    "1,000",
    "1,000.5",
    "1d",
    "1f",
    "1L",
    "NaN",
    "Inf",
    "-Inf",
    "Infinity",
    "nan",
    "-",
    "0.1234567890123456789",
    "TRUE",
    "t",
    "300",
    "1.005",
]
TIMES = [
    "2020-01-02",
    "2020-1-2",
    "2020-01",
    "2020-02-30",
    "2020/01/02",
    "2020-01-02 03:04:05",
    "2020-01-02T03:04:05.678Z",
    "2020-01-02 03:04:05+09:00",
    "2020-01-02 3:4",
    "2020-01-02 03:04:05 UTC",
    "2020-01-02 03:04:05 Asia/Tokyo",
    "2020",
    "2020-01-02 03:04:05-0800",
    "2020-01-02 25:00:00",
    " 2020-01-02 ",
    "2020-01-02T",
    "1582-10-10",
    "2020-01-02 03:04Z",
    "2021-03-14 02:30:00",
    "2021-11-07 01:30:00",
    "1850-01-01 00:00:00",
    "2020-01-02 03:04:05 PST",
]
csv("|".join(NUMBERS + TIMES), sep="|", inferSchema=True)
csv("|".join(TIMES), sep="|", inferSchema=True, preferDate=False, timeZone="America/New_York")
MIXED = [
    ["1", "2147483648"],
    ["2147483648", "1.5"],
    ["1", "1" * 20],
    ["1" * 20, "1"],
    ["1.5", "1" * 20],
    ["1", "true"],
    ["2020-01-02", "2020-01-02 03:04:05"],
    ["2020-01-02 03:04:05", "2020-01-02"],
    ["2020-01-02", "2020"],
    ["", ""],
    ["1", "2020-01-02"],
    ["true", "", "False"],
    ["1.5", "1,000"],
    ["1,000", "2147483648"],
]
csv(columns(*MIXED), sep="|", inferSchema=True)
for values, types in [
    (NUMBERS, "tinyint int long float double decimal(6,2) boolean binary"),
    (TIMES, "date timestamp timestamp_ntz"),
]:
    schema = ", ".join(f"c{index} {name}" for index, name in enumerate(types.split()))
    csv(columns(*[values] * len(types.split())), schema, sep="|")
csv(
    "?|up|down|NA",
    sep="|",
    inferSchema=True,
    nanValue="?",
    positiveInf="up",
    negativeInf="down",
    nullValue="NA",
)
csv("02/01/2020|02/01/2020 13:04\n2020-01-02|x", sep="|", inferSchema=True, dateFormat="dd/MM/yyyy")
csv(
    "02/01/2020|02/01/2020 13:04",
    sep="|",
    inferSchema=True,
    dateFormat="dd/MM/yyyy",
    timestampFormat="dd/MM/yyyy HH:mm",
)
for pattern, texts in {
    "d MMM yy h:mm a": "2 JAN 20 1:04 pm|31 Feb 20 1:04 PM|2 Jan 20 12:04 AM|2 January 20 1:04 PM|2 Jan 20 13:04 PM",
    "yyyyMMdd['T'HHmmss.SSS]": "20200102|20200102T030405.6|2020012|2020-01-02",
    "MMMM d, y HH:mm XXX": "March 1, 2020 10:00 Z|March 1, 2020 10:00 -03:30|March 1, 2020 10:00 -0330",
    "yyyy-DDD HH z": "2020-366 01 UTC|2021-366 01 UTC|2020-001 01 GMT+02:00",
    "M/d/yyyy H:mm Z": "1/2/2020 3:04 +0100|01/02/2020 24:00 +0100",
}.items():
    csv(texts.replace("|", "\n"), "t timestamp", sep="|", timestampFormat=pattern)
for mode in ("PERMISSIVE", "DROPMALFORMED", "FAILFAST"):
    csv('1,a\nx,"b"\n2\n3,c,d\n,\n', "n int, _corrupt_record string, s string", mode=mode)
csv("1,a\nx,b\n", "n int, s string, bad string", columnNameOfCorruptRecord="bad")
csv("A,b\n1,2\n", "a int, b int", header=True, enforceSchema=False)
csv("b,a\n1,2\n", "a int, b int", header=True, enforceSchema=False)
csv("a,b,c\n", maxColumns=2)
csv("abc\n", maxCharsPerColumn=2)
csv("a\n", "a array<int>")
csv("1,2\n", "a int, a int")

case("text", "\ufeffa\r\n\n b \rc\n\n")
case("text", "a||b\n||||c||", lineSep="||")
case("text", ["a\r\nb\n", "", "c"], wholetext=True)
case("text", "a\n", "line string")
case("text", "a\n", "line int")
case("libsvm", "# note\n1 1:2 3:-0.5\n\n -1.5e1  2:1e-3 \r\n0\n")
case("libsvm", "1 1:0 2:3 3:-0 4:1 6:0\n")
case("libsvm", "1 2:2\n", numFeatures=3, vectorType="dense")
for wrong in ("1 0:1", "1 2:1 2:1", "1 1:x", "x 1:1", "1 qid:1 1:1", "1 1"):
    case("libsvm", wrong)
case("libsvm", "1 5:2\n", numFeatures=3)

VALUES = [
    "1",
    "-0",
    "300",
    "1.0",
    "1e2",
    "1.50",
    "9007199254740993",
    "9223372036854775808",
    "1" * 39,
    '"1"',
    '"1.5"',
    '""',
    '"x"',
    "true",
    "null",
    "NaN",
    '"NaN"',
    "-Infinity",
    '"+INF"',
    "[]",
    "[1, null]",
    '[1, "a"]',
    "[[1], [2.5]]",
    "{}",
    '{"b": 1, "a": "x\\n"}',
    '{"a": {}}',
    '[{"a": 1}, {"a": "x", "b": 2}]',
    '"2020-01-02"',
    '"2020-01-02T03:04:05.6+01:00"',
    '"AQI="',
    '"\\u00e9\\ud83d\\ude00\\ud83d\\/\\t"',
    "'it\\'s \"'",
    '"1,000.5"',
    '{"a": 1, "b": "x"}',
]
every_value = "{" + ", ".join(f'"v{index:02}": {value}' for index, value in enumerate(VALUES)) + "}"
json_lines(every_value)
for option in ("primitivesAsString", "inferTimestamp", "dropFieldIfAllNull"):
    json_lines(every_value, **{option: True})
json_lines('{"a": 1.50, "b": "2.5", "c": 1, "d": 0.001}\n{"a": 100.5, "c": 1.5}', prefersDecimal=True)
TYPES = (
    "string tinyint long double decimal(6,2) boolean date timestamp array<int> struct<a:int,b:int> "
    "map<string,int> array<struct<a:int>>"
)
small_values = [value for value in VALUES if len(value) < 10 or not value.isdigit()]
for name in TYPES.split():
    json_lines(
        "\n".join(f'{{"v": {value}, "w": 1}}' for value in small_values),
        f"v {name}, w int, _corrupt_record string",
    )
json_lines('{"v": "AQI="}\n{"v": "?"}\n{"v": ""}\n{"v": 1}', "v binary, _corrupt_record string")
PAIRS = [
    ("1", "1.5"),
    ("1", "1" * 20),
    ("1.5", "1" * 20),
    ("1", '"a"'),
    ("1", '""'),
    ("true", "1"),
    ("[1]", "1"),
    ("[]", "[1]"),
    ('{"a": 1}', '{"b": [1], "a": 1.5}'),
    ('{"a": 1}', "[1]"),
    ("null", "1"),
    ("{}", '{"a": 1}'),
    ("1" * 38, "1"),
]
json_lines(
    "\n".join(
        "{" + ", ".join(f'"v{at:02}": {pair[row]}' for at, pair in enumerate(PAIRS)) + "}" for row in (0, 1)
    )
)
RECORDS = "\n".join(
    [
        '\ufeff{"a": 1}',
        "",
        "  ",
        '{"a": 2} trailing',
        '{"a": 3}{"a": 4}',
        '[{"a": 5}, {"a": 6}]',
        "[]",
        "{}",
        '{"a": 7,}',
        "7",
        '"x"',
        "null",
        "[1]",
        '[{"a": 8}, null]',
        "{a: 9}",
        '{"a": 010}',
        '{"a": /* c */ 11} // d',
        '{"a": 12, "s": "\\q"}',
        '{"a": 13, "s": "\t"}',
        '{"a": 1.}',
        '{"a": +1}',
        '{"a": tru}',
        '{"a": 14',
        '{"s": "x", "a": 15}\r',
        '{"a": [1,]}',
        "",
    ]
)
for mode in ("PERMISSIVE", "DROPMALFORMED", "FAILFAST"):
    json_lines(RECORDS, mode=mode)
    json_lines(
        '{"a": 1}\n{"a": "x", "b": 2}\n[{"a": 2}, {"a": 2.5}]\n{"a": 3, "a": 4, "A": 5}',
        "a int, b int",
        mode=mode,
    )
json_lines(
    RECORDS,
    "a int, s string, bad string",
    columnNameOfCorruptRecord="bad",
    allowComments=True,
    allowUnquotedFieldNames=True,
    allowNumericLeadingZeros=True,
    allowBackslashEscapingAnyCharacter=True,
    allowUnquotedControlChars=True,
)
json_lines('{\'a\': 1}\n{"a": NaN}\n{"a": 1}', allowSingleQuotes=False, allowNonNumericNumbers=False)
json_lines(['[\n  {"a": 1},\n  {"a": 2, "b": [true]}\n]\n', '{\n"a": 3\n}', '{"a":'], multiLine=True)
json_lines('{"a": "\u00e9"}'.encode("utf-16"), multiLine=True)
json_lines('{"a": 1};{"a":\n2}', lineSep=";")
json_lines(
    '{"d": "02/01/2020", "t": "2020-01-02 03:04"}',
    "d date, t timestamp",
    dateFormat="dd/MM/yyyy",
    timeZone="Asia/Tokyo",
)
json_lines('{"a": 1, "A": 2}')
json_lines("")


def outcome(spark, recorded):
    with tempfile.TemporaryDirectory() as folder:
        for index, content in enumerate(recorded["files"]):
            Path(folder, f"part-{index}").write_bytes(content)
        reader = spark.read.format(recorded["format"]).options(**recorded["options"])
        try:
            frame = (reader.schema(recorded["schema"]) if recorded["schema"] else reader).load(folder)
            return {"type": frame.schema.simpleString(), "rows": plain(frame.collect())}
        except Exception:
            return {"fails": True}


def main():
    spark = start_spark(cores=1, conf={"spark.sql.session.timeZone": "UTC"})
    spark.sparkContext.setLogLevel("OFF")
    lines = [
        json.dumps(
            {
                **recorded,
                "files": [file.decode("latin1") for file in recorded["files"]],
                **outcome(spark, recorded),
            }
        )
        for recorded in CASES
    ]
    (ROOT / "packages/dataframe/src/io/fixtures/spark-reads.jsonl").write_text("\n".join(lines) + "\n")
    spark.stop()


main()
