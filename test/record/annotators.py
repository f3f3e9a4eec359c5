"""Runs cases of texts and stages through Spark NLP.

With no arguments, on the peer spark3, it records the answers to packages/nlp/src/fixtures/annotator-cases.json.
The live test asks it about other texts. In a stage, a key such as `setDictionary` holds the arguments of that
setter, the first of which is a file among the fixtures.
"""

import json
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FIXTURES = ROOT / "packages" / "nlp" / "src" / "fixtures"
sys.path.insert(0, str(ROOT / "test" / "peers"))

from spark_peer import read_question, start_spark, write_answer


def build_stage(description):
    from sparknlp import annotator, base

    name = description["class"]
    stage = (getattr(base, name, None) or getattr(annotator, name))()
    for key, value in description.items():
        if key.startswith("set"):
            getattr(stage, key)(str(FIXTURES / value[0]), *value[1:])
        elif key != "class":
            stage._set(**{key: value})
    return stage


def brief(item):
    """An annotation as one line; anything else as it is."""
    if not isinstance(item, dict) or "annotatorType" not in item:
        return item
    metadata = ",".join(f"{key}={value}" for key, value in item["metadata"].items())
    return f"{item['annotatorType']} {item['begin']}..{item['end']} {{{metadata}}} {item['result']}"


def answer(spark, case):
    from pyspark.ml import Pipeline

    texts = spark.createDataFrame([[text] for text in case["texts"]], "text string")
    model = Pipeline(stages=[build_stage(stage) for stage in case["stages"]]).fit(texts)
    if "saveTo" in case:
        model.save(case["saveTo"])
    output = model.transform(texts).drop("text")
    rows = [json.loads(line) for line in output.toJSON().collect()]
    columns = {
        name: [
            [brief(item) for item in row[name]] if isinstance(row[name], list) else row[name] for row in rows
        ]
        for name in output.columns
    }
    types = {json.dumps(field.dataType.jsonValue()) for field in output.schema}
    return {"types": [json.loads(text) for text in sorted(types)], "columns": columns}


def as_lines(answers):
    """JSON with a line for each column, so that a new recording gives a readable diff."""
    dump = lambda value: json.dumps(value, ensure_ascii=False)
    cases = []
    for name, case in answers.items():
        columns = ",\n".join(f"    {dump(column)}: {dump(rows)}" for column, rows in case["columns"].items())
        cases.append(f'  {dump(name)}: {{"types": {dump(case["types"])}, "columns": {{\n{columns}\n  }}}}')
    return "{\n" + ",\n".join(cases) + "\n}\n"


if __name__ == "__main__":
    is_asked = len(sys.argv) > 1
    cases = (
        read_question() if is_asked else json.loads((FIXTURES / "annotator-cases.json").read_text("utf-8"))
    )
    spark = start_spark(cores=1, nlp=True, conf={"spark.driver.extraJavaOptions": "-Dfile.encoding=UTF-8"})
    answers = {name: answer(spark, case) for name, case in cases.items()}
    if is_asked:
        write_answer(answers)
    else:
        (FIXTURES / "spark-nlp-answers.json").write_text(as_lines(answers), "utf-8")
