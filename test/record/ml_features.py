"""Records what Spark's feature stages give. Run it with the spark4 peer."""

import json
import math
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "peers"))
from pyspark.ml import Estimator, feature
from pyspark.ml.linalg import DenseVector, SparseVector
from spark_peer import start_spark

TARGET = Path(__file__).parents[2] / "packages/ml/src/feature/fixtures/spark-features.json"
NAN = float("nan")

TABLES = {
    "texts": (
        "text string",
        [
            ["The cat,  the DOG\tand\nthe bird's nest. "],
            [""],
            ["  \t"],
            [" lead İstanbul ΟΔΟΣ ΟΔΟΣ. Straße\u00a0joined 😀 a😀b 中文 x1_y2"],
        ],
    ),
    # The counts differ from term to term, since Spark leaves the order of equally frequent terms open.
    "terms": (
        "terms array<string>",
        [
            [["The", "cat", "cat", "", "", "", "I", "I", "ÜBER", None, None]],
            [[]],
            [["cat", "cat", "cat", "I", "I", "", None, "ÜBER"]],
            [["cat", "cat", "", "I", "", "cat"]],
        ],
    ),
    "turkish": ("terms array<string>", [[["ACABA", "AZ", "İLE", "ILE", "NASIL", "nasil", "kedi"]]]),
    "pairs": ("a array<string>, b array<string>", [[["the", "x"], ["y", "A"]]]),
    "numbers": (
        "i array<int>, l array<bigint>, d array<double>, f array<float>, b array<boolean>, s array<smallint>",
        [[[1, -7, None], [1, -(2**40)], [1.5, 0.0, NAN], [2.5, NAN], [True, False], [-3]]],
    ),
    "vectors": (
        None,
        [
            [DenseVector([0, 1, -2, 4])],
            [SparseVector(4, [0, 1], [0, 2])],
            [DenseVector([0, 0, 0, 0])],
            [SparseVector(4, [1, 3], [0.5, 3])],
        ],
    ),
    "labels": (
        "label string, score double, flag boolean, n int",
        [
            ["b", 1.5, True, 0],
            ["é", 1e7, False, 0],
            [None, None, False, 2],
            ["b", NAN, None, 1],
            ["Z", 0.0, False, 0],
            ["a", 1.5, True, 1],
        ],
    ),
}


def stage(name, input_col=None, **options):
    return {
        "name": name,
        "options": {**({"inputCol": input_col} if input_col else {}), "outputCol": "out", **options},
    }


def several(name, **options):
    return {"name": name, "options": options}


ORDERS = ["frequencyDesc", "frequencyAsc", "alphabetDesc", "alphabetAsc"]


def cases():
    yield "texts", [stage("Tokenizer", "text")]
    for options in [
        {},
        {"minTokenLength": 0},
        {"pattern": r"\W+", "minTokenLength": 3},
        {"pattern": r"[^\p{L}]", "toLowercase": False, "minTokenLength": 0},
        {"pattern": r"\S+", "gaps": False, "minTokenLength": 2},
        {"pattern": r"[a-z]{3,}", "gaps": False, "toLowercase": False},
        {"pattern": r"(\w+)'s|\p{Punct}", "gaps": False},
        {"pattern": r"(?<=\s)"},
    ]:
        yield "texts", [stage("RegexTokenizer", "text", **options)]
    for options in [{}, {"caseSensitive": True}, {"stopWords": ["über", "CAT", ""]}, {"stopWords": []}]:
        yield "terms", [stage("StopWordsRemover", "terms", **options)]
    for locale in ["tr", "tr_TR", "en_US"]:
        yield (
            "turkish",
            [stage("StopWordsRemover", "terms", stopWords=["acaba", "ile", "nasıl"], locale=locale)],
        )
    yield "pairs", [several("StopWordsRemover", inputCols=["a", "b"], outputCols=["c", "d"])]
    for n in [1, 2, 7]:
        yield "terms", [stage("NGram", "terms", n=n)]
    for options in [{}, {"numFeatures": 3}, {"numFeatures": 2**31 - 1, "binary": True}]:
        yield "terms", [stage("HashingTF", "terms", **options)]
    yield "texts", [stage("Tokenizer", "text", outputCol="words"), stage("HashingTF", "words")]
    yield "numbers", [stage("HashingTF", name, outputCol=f"{name}_out") for name in "ildfbs"]
    for options in [
        {},
        {"vocabSize": 2, "binary": True},
        {"minDF": 3},
        {"minDF": 0.5, "maxDF": 0.6},
        {"maxDF": 2, "vocabSize": 2},
        {"minTF": 2},
        {"minTF": 0.25, "vocabSize": 3},
    ]:
        yield "terms", [stage("CountVectorizer", "terms", **options)]
    yield "terms", [stage("CountVectorizer", "terms", outputCol="counts"), stage("IDF", "counts")]
    for least in [0, 3]:
        yield "vectors", [stage("IDF", "v", minDocFreq=least)]
    for p in [1, 2, 3.5, math.inf]:
        yield "vectors", [stage("Normalizer", "v", p=p)]
    for order in ORDERS:
        yield "labels", [stage("StringIndexer", "label", stringOrderType=order, handleInvalid="keep")]
    both = {"inputCols": ["score", "n"], "outputCols": ["score.index", "n_index"]}
    yield "labels", [several("StringIndexer", **both, handleInvalid="keep")]
    yield "labels", [stage("StringIndexer", "score", handleInvalid="skip")]
    indexer = stage("StringIndexer", "label", outputCol="index", handleInvalid="keep")
    yield "labels", [indexer, stage("IndexToString", "index")]
    yield "labels", [stage("IndexToString", "n", labels=["x", "y", "z"])]
    for handling in ["keep", "skip"]:
        yield "labels", [stage("VectorAssembler", inputCols=["score", "flag", "n"], handleInvalid=handling)]
    yield "vectors", [stage("VectorAssembler", inputCols=["v", "v"])]
    for statement in [
        "SELECT *, __THIS__.n + 1 AS next FROM __THIS__ WHERE flag",
        "SELECT n AS k, count(*) AS size FROM __THIS__ WHERE n < (SELECT max(n) FROM __THIS__) GROUP BY n ORDER BY k",
    ]:
        yield "labels", [several("SQLTransformer", statement=statement)]
    only_index = several("SQLTransformer", statement="SELECT index FROM __THIS__")
    yield "labels", [indexer, only_index, stage("IndexToString", "index")]


def plain(value):
    """A value as JSON, with a tag for what JSON lacks."""
    if isinstance(value, SparseVector):
        return {"sparse": [value.size, value.indices.tolist(), plain(value.values.tolist())]}
    if isinstance(value, DenseVector):
        return {"dense": plain(value.values.tolist())}
    if isinstance(value, float) and not math.isfinite(value):
        return {"number": json.dumps(value)}
    if isinstance(value, dict):
        return {key: plain(member) for key, member in value.items()}
    return [plain(item) for item in value] if isinstance(value, (list, tuple)) else value


def frame(spark, table):
    schema, rows = TABLES[table]
    return spark.createDataFrame(rows, schema or ["v"])


def record(spark, table, stages):
    df = source = frame(spark, table)
    learned = {}
    for described in stages:
        built = getattr(feature, described["name"])(**described["options"])
        if isinstance(built, Estimator):
            built = built.fit(df)
            names = ["vocabulary", "idf", "docFreq", "numDocs", "labelsArray"]
            learned = {name: getattr(built, name) for name in names if hasattr(built, name)}
        df = built.transform(df)
    added = df.drop(*source.columns)
    columns = [[field.name, field.dataType.simpleString(), field.nullable] for field in added.schema]
    return {"table": table, "stages": stages, "learned": learned, "columns": columns, "rows": added.collect()}


def spark2_hashes(spark):
    """The buckets of a HashingTF whose metadata says that Spark 2 saved it."""
    words = ["", "a", "cat", "four", "héllo", "中文"]
    metadata = {"class": "org.apache.spark.ml.feature.HashingTF", "timestamp": 0, "sparkVersion": "2.4.4"}
    metadata.update(uid="old", paramMap={}, defaultParamMap={})
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "metadata").mkdir()
        (Path(folder) / "metadata/part-00000").write_text(json.dumps(metadata))
        loaded = feature.HashingTF.load(folder)
        return {"metadata": metadata, "buckets": {word: loaded.indexOf(word) for word in words}}


def main():
    spark = start_spark(cores=1)
    recorded = {
        "tables": {name: {"schema": schema, "rows": rows} for name, (schema, rows) in TABLES.items()},
        "spark2": spark2_hashes(spark),
    }
    lines = [json.dumps(plain(record(spark, *case)), ensure_ascii=False) for case in cases()]
    head = json.dumps(plain(recorded), ensure_ascii=False)[:-1]
    TARGET.write_text(head + ', "cases": [\n' + ",\n".join(lines) + "\n]}\n", encoding="utf-8")


main()
