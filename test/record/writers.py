"""Records the files that Spark writes, and what it reads from partition folders."""

import bz2
import gzip
import json
import re
import sys
import tempfile
import zlib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "test" / "peers"))
from plain_values import plain
from pyspark.ml.linalg import Vectors
from spark_peer import start_spark

FIXTURES = ROOT / "packages/dataframe/src/io/write/fixtures"
QUERIES = {
    "scalars": """SELECT * FROM VALUES (true, 1Y, 9007199254740993L, 1.5F, 1e7D, 1.25BD, 0.00000001BD, X'00ff41',
      DATE'2020-01-02', TIMESTAMP'2020-01-02 03:04:05.678901', TIMESTAMP_NTZ'2020-01-02 03:04:05'),
      (false, -1Y, -5L, float('NaN'), double('-Infinity'), -0.5BD, 0BD, X'', DATE'0001-01-01',
      TIMESTAMP'1500-03-01 00:00:00', TIMESTAMP_NTZ'9999-12-31 23:59:59.999999'),
      (null, null, null, null, null, null, null, null, null, null, null) t(a, b, c, d, e, f, g, h, i, j, k)""",
    "texts": r"""SELECT * FROM VALUES ('plain', 'a,b'), (' pad ', 'say "hi"'), ('', null), ('#x', 'two\nlines'),
      ('back\\slash', 'both\\ "q"'), ('"start', 'a;b\tc'), ('café €', '\U0001F600\u0001'), ('  ', 'NA'),
      ('it\'s', 'cr\r') t(` a,b`, `say "x"`)""",
    "one": "SELECT * FROM VALUES ('a'), (null), (''), (' é\\n') t(value)",
    "nested": """SELECT array(1, null) a, map('k', null, 'l', 2) m, named_struct('x', null, 'y', array('z')) s,
      array(named_struct('d', DATE'2020-01-01')) l""",
    "intervals": "SELECT INTERVAL '1 02:03:04.5' DAY TO SECOND a, INTERVAL '-1-2' YEAR TO MONTH b",
    "calendar": "SELECT make_interval(1, 1, 1) a",
    "void": "SELECT 1 a, null b",
    "twice": "SELECT 1 a, 2 A",
    "twice inside": "SELECT named_struct('a', 1, 'a', 2) s",
    "no rows": "SELECT 'a' a, 'b' b WHERE false",
    "numbers": "SELECT id, id % 2 odd FROM range(5)",
    "keys": r"""SELECT 1 n, * FROM VALUES ('a b'), (''), (null), ('../..'), ('a/b\\c'), ('x=y:z%'), ('é"#\'*?'),
      ('{[^]}|<>+'), ('\n\u007f'), ('.'), ('end ') t(`k/=y`)""",
    "typed keys": """SELECT 'v' v, true a, 1e7D b, 1.50BD c, DATE'2020-01-02' d, TIMESTAMP'2020-01-02 03:04:05.6' e,
      TIMESTAMP_NTZ'2020-01-02 03:04:05' f, X'4142' g, INTERVAL '3' DAY h""",
    "vectors": "SELECT * FROM vectors",
}
WRITES = [
    *[(query, form, {}, []) for query in QUERIES if "keys" not in query for form in ("csv", "json")],
    *[(query, "text", {}, []) for query in ("one", "texts", "calendar")],
    *[(query, "parquet", {}, []) for query in ("calendar", "void", "twice", "no rows")],
    *[(query, "libsvm", {}, []) for query in ("vectors", "numbers")],
    *[
        ("texts", "csv", {"header": True, **options}, [])
        for options in (
            {},
            {"sep": ";", "escape": '"'},
            {"sep": "\\t", "quote": "'"},
            {"sep": "||", "lineSep": "\r\n"},
            {"lineSep": ";"},
            {"quoteAll": True},
            {"quoteAll": True, "nullValue": "NA"},
            {"escapeQuotes": False},
            {"quote": ""},
            {"escape": ""},
            {"nullValue": "NA", "emptyValue": "EMPTY"},
            {"emptyValue": ""},
            {"ignoreLeadingWhiteSpace": False, "ignoreTrailingWhiteSpace": False},
            {"charToEscapeQuoteEscaping": "~"},
            {"comment": "p"},
            {"extension": "tsv"},
            {"compression": "gzip"},
            {"codec": "org.apache.hadoop.io.compress.BZip2Codec"},
            {"compression": "rar"},
            *[{"encoding": name} for name in ("ISO-8859-1", "US-ASCII", "UTF-16", "UTF-16LE", "UTF-32")],
        )
    ],
    *[
        ("scalars", form, options, [])
        for form in ("csv", "json")
        for options in (
            {"dateFormat": "dd MMM yyyy", "timestampFormat": "yy/M/d h:mm a", "timestampNTZFormat": "HH"},
            {"timeZone": "Asia/Kolkata"},
        )
    ],
    *[
        ("one", "json", options, [])
        for options in (
            {"ignoreNullFields": False},
            {"lineSep": "|"},
            {"encoding": "UTF-16BE"},
            {"encoding": "UTF-16"},
            {"encoding": "ISO-8859-1"},
            {"writeNonAsciiCharacterAsCodePoint": True},
            {"compression": "GZIP"},
        )
    ],
    ("nested", "json", {"pretty": True}, []),
    ("numbers", "json", {"pretty": True}, []),
    ("one", "csv", {"header": True}, []),
    ("one", "csv", {"lineSep": "\r"}, []),
    ("texts", "csv", {"lineSep": "||"}, []),
    ("one", "csv", {"nullValue": "-"}, []),
    ("one", "csv", {"quoteAll": True}, []),
    ("one", "text", {"lineSep": "\r\n", "compression": "bzip2"}, []),
    ("no rows", "csv", {"header": True, "compression": "gzip"}, []),
    ("no rows", "csv", {"header": True}, ["a"]),
    ("no rows", "text", {}, ["a"]),
    ("numbers", "csv", {"header": True, "maxRecordsPerFile": 2}, []),
    ("numbers", "csv", {"header": True, "maxRecordsPerFile": 2}, ["ODD"]),
    *[
        ("numbers", "parquet", {"compression": name}, [])
        for name in ("none", "gzip", "zstd", "lz4_raw", "rar")
    ],
    *[("numbers", "json", {}, names) for names in (["id", "odd"], ["nope"], ["odd", "odd"])],
    ("nested", "json", {}, ["a"]),
    ("void", "json", {}, ["b"]),
    ("keys", "json", {}, ["k/=y"]),
    ("typed keys", "text", {}, list("hgfedcba")),
    ("typed keys", "json", {"timeZone": "Asia/Kolkata"}, ["e"]),
]
NULL = "__HIVE_DEFAULT_PARTITION__"
VALUES = [
    ["1", "-2", "+3", "007"],
    ["1", "5000000000"],
    ["1", "123456789012345678901234"],
    ["5000000000", "123456789012345678901234"],
    ["1", "1.5"],
    ["5000000000", "1.5"],
    ["123456789012345678901234", "1.5"],
    ["1e3"],
    ["1.0E7", "1.50"],
    ["1.0"],
    ["NaN", "Infinity", "1d", "2f"],
    ["1", "a"],
    ["01", NULL, "a"],
    [NULL],
    [NULL, "1"],
    ["true", "false"],
    ["2020-01-02", NULL],
    ["2020-1-2"],
    ["2020-01"],
    ["2020-02-30"],
    ["2020-01-02x"],
    ["2020-01-02", "2020-01-02 03%3A04%3A05"],
    ["2020-01-02 03%3A04%3A05.6"],
    ["2020-01-02 03%3A04%3A05.678"],
    ["2020-01-02T03%3A04%3A05"],
    ["2020-01-02", "1"],
    ["a%2Fb", "100%", "%zz", "a+b", "caf%C3%A9", "x=y", "%31"],
    ["%31"],
    ["%2D1.5"],
    [" 1"],
    [""],
]
TWO = ["a=1/b=x", "a=2/b=y"]
# The folders that each hold a file, the paths to read, options, and a schema.
READS = [
    *[([f"k={value}" for value in values], [""], {}, None) for values in VALUES],
    (TWO, [""], {}, None),
    (TWO, ["a=1"], {}, None),
    (TWO, ["a=1", "a=2"], {}, None),
    (TWO, ["a=*"], {}, None),
    (TWO, ["*/*"], {}, None),
    (TWO, ["*/*/*.json"], {}, None),
    (TWO, ["a=1/b=x"], {"basePath": ""}, None),
    (TWO, ["*/*/*.json"], {"basePath": ""}, None),
    (TWO, ["a=1"], {"basePath": "a=2"}, None),
    (TWO, ["a=1"], {"basePath": "nope"}, None),
    (TWO, [""], {"recursiveFileLookup": True}, None),
    (TWO, [""], {"pathGlobFilter": "*.json"}, None),
    (TWO, [""], {}, "b string, A double, n int"),
    (TWO, [""], {}, "n int"),
    (TWO, [""], {}, "a string"),
    (TWO, [""], {}, "n int, b int"),
    (["k=01", "k=2"], [""], {}, "n int, k string"),
    (["k=true", f"k={NULL}"], [""], {}, "n int, k boolean"),
    (["k=1.50"], [""], {}, "n int, k decimal(5,1)"),
    (["k=2020-01-02 03%3A04%3A05.678"], [""], {}, "n int, k timestamp"),
    (["k=2020-01-02 03%3A04%3A05"], [""], {"timeZone": "Asia/Kolkata"}, None),
    (["n=7", "n=8"], [""], {}, None),
    (["m=7"], [""], {}, None),
    (["k%2Fx=1", "k%2Fx=2"], [""], {}, None),
    (["_k=1"], [""], {}, None),
    (["=1"], [""], {}, None),
    (["a=1", "b=2"], [""], {}, None),
    (["a=1", "a=2/b=3"], [""], {}, None),
    (["a=1", "a=1/b=3"], [""], {}, None),
    (["a=1/a=2"], [""], {}, None),
    (["", "a=1"], [""], {}, None),
    (["", "sub"], [""], {}, None),
    (["sub"], [""], {}, None),
    (["a=1", "sub"], [""], {}, None),
    (["a=1/sub", "a=2/sub"], [""], {}, None),
    (["a=1/sub/b=2"], [""], {}, None),
    (["a=1", "a=1/_temporary", ".hidden/a=2"], [""], {}, None),
    (["x/a=1"], [""], {}, None),
    (["x/a=1", "y/a=2"], [""], {}, None),
    (["x/a=1", "y/a=2"], ["x", "y"], {}, None),
    (["x/a=1", "y/a=2"], ["x", "y"], {"basePath": ""}, None),
    (["a=1", "y/a=2"], [""], {"ignoreInvalidPartitionPaths": True}, None),
]
UNPACK = {
    ".gz": gzip.decompress,
    ".bz2": bz2.decompress,
    ".deflate": zlib.decompress,
    ".parquet": lambda _: b"",
}


def failure(error):
    return {"fails": getattr(error, "getCondition", lambda: None)() or True}


def written(spark, folder, query, form, options, columns):
    try:
        frame = spark.sql(QUERIES[query]).coalesce(1)
        frame.write.format(form).options(**options).partitionBy(columns).save(str(folder))
    except Exception as error:
        return failure(error)
    files = {}
    for path in sorted(folder.rglob("*")):
        if path.is_file() and path.suffix != ".crc":
            name = re.sub(r"-[0-9a-f]{8}-[0-9a-f-]{27}", "", path.relative_to(folder).as_posix())
            files[name] = UNPACK.get(path.suffix, bytes)(path.read_bytes()).decode("latin1")
    return {"files": files}


def read(spark, root, folders, paths, options, schema):
    for index, folder in enumerate(folders):
        (root / folder).mkdir(parents=True, exist_ok=True)
        (root / folder / "rows.json").write_text(json.dumps({"m": index, "n": index, "z": index}))
    reader = spark.read.options(**options)
    if "basePath" in options:
        reader = reader.option("basePath", str(root / options["basePath"]))
    try:
        frame = reader.json([str(root / path) for path in paths], schema)
        return {"type": frame.schema.simpleString(), "rows": sorted(plain(frame.collect()), key=str)}
    except Exception as error:
        return failure(error)


def save(name, lines):
    FIXTURES.mkdir(parents=True, exist_ok=True)
    (FIXTURES / name).write_text("".join(json.dumps(line) + "\n" for line in lines))


def main():
    spark = start_spark(cores=1, conf={"spark.sql.session.timeZone": "UTC"})
    spark.sparkContext.setLogLevel("OFF")
    vectors = [
        (1.0, Vectors.dense(0, 2.5, 1e-5)),
        (-2e7, Vectors.sparse(3, [2], [4])),
        (0.0, Vectors.sparse(3, [])),
    ]
    spark.createDataFrame(vectors, ["label", "features"]).createTempView("vectors")
    save("queries.jsonl", QUERIES.items())
    with tempfile.TemporaryDirectory() as root:
        keys = ("query", "format", "options", "partitionBy")
        writes = [written(spark, Path(root, f"w{index}"), *case) for index, case in enumerate(WRITES)]
        save("spark-writes.jsonl", [dict(zip(keys, case), **found) for case, found in zip(WRITES, writes)])
        keys = ("folders", "paths", "options", "schema")
        reads = [read(spark, Path(root, f"r{index}"), *case) for index, case in enumerate(READS)]
        save("spark-partitions.jsonl", [dict(zip(keys, case), **found) for case, found in zip(READS, reads)])
    spark.stop()


main()
