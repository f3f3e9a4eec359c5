"""Writes the stop lists of StopWordsRemover from those in Spark's jar. Run it with the spark4 peer."""

import textwrap
import zipfile
from pathlib import Path

import pyspark

TARGET = Path(__file__).parents[2] / "packages/ml/src/feature/stop-word-lists.ts"
HEADER = """\
// Written by test/record/stop_words.py. These are Apache Spark's lists, which it took from PostgreSQL's copy of
// the Snowball project's (BSD licence) and extended for English.

/** For each language, its stop words in Spark's order, parted by white space. */
export const STOP_WORD_LISTS = {
"""

jar = next((Path(pyspark.__file__).parent / "jars").glob("spark-mllib_*.jar"))
with zipfile.ZipFile(jar) as archive:
    names = sorted(name for name in archive.namelist() if "/stopwords/" in name and name.endswith(".txt"))
    lists = {Path(name).stem: archive.read(name).decode().splitlines() for name in names}

source = HEADER
for language, words in lists.items():
    assert all(word.split() == [word] for word in words), language
    lines = textwrap.wrap(" ".join(words), 104, break_on_hyphens=False)
    source += f"  {language}: `\n" + "\n".join(f"    {line}" for line in lines) + "`,\n"
TARGET.write_text(source + "};\n", encoding="utf-8")
