"""Counts the terms of a public corpus, and writes its training and held-out parts.

prepare.py NAME SOURCE FOLDER
"""

import csv
import gzip
import json
import re
import sys
from pathlib import Path

import numpy as np
from corpus_files import write_corpus
from sklearn.feature_extraction.text import CountVectorizer


def news(source):
    with gzip.open(source, "rt", encoding="utf-8") as lines:
        return [json.loads(line)["text"] for line in lines]


def wiki(source):
    files = sorted(path for path in source.rglob("*") if path.is_file())
    article = re.compile(r"<doc [^\n]*>\n(.*?)</doc>", re.DOTALL)
    return [text for path in files for text in article.findall(path.read_text(encoding="utf-8"))]


def headlines(source):
    with open(source, encoding="utf-8", newline="") as lines:
        return [row["headline_text"] for row in csv.DictReader(lines)]


def books(source):
    return [path.read_text(encoding="latin-1") for path in sorted(source.rglob("docs/*.txt"))]


# How to read it, the most terms, the fewest documents for a term, and the fewest tokens for a document.
CORPORA = {
    "news": (news, 20_000, 5, 5),
    "wiki": (wiki, 50_000, 5, 5),
    "headlines": (headlines, 20_000, 5, 4),
    "books": (books, 50_000, 2, 5),
}

name, source, folder = sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3])
read, cap, least_documents, least_tokens = CORPORA[name]
vectorizer = CountVectorizer(
    token_pattern="[a-z]{3,}", stop_words="english", min_df=least_documents, max_df=0.5, max_features=cap
)
counts = vectorizer.fit_transform(read(source))
commonest_first = np.argsort(-np.asarray(counts.sum(axis=0)).ravel(), kind="stable")
counts = counts[:, commonest_first]
counts = counts[np.asarray(counts.sum(axis=1)).ravel() >= least_tokens]
if name == "books":
    # Too few to hold any out whole, so a tenth of every book's tokens is held out.
    held_out = counts.copy()
    held_out.data = np.random.default_rng(1).binomial(counts.data, 0.1)
    training = counts - held_out
    held_out.eliminate_zeros()
else:
    is_held_out = np.arange(counts.shape[0]) % 10 == 9
    training, held_out = counts[~is_held_out], counts[is_held_out]

folder.mkdir(parents=True, exist_ok=True)
write_corpus(folder / "held-out.bin", held_out)
write_corpus(folder / "training.bin", training)
print(
    f"{name}: {training.shape[0]} documents, {training.shape[1]} terms, {training.sum()} tokens",
    file=sys.stderr,
)
