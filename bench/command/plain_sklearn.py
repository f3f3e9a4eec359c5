"""The script that a scikit-learn user writes first: the topics of a gzipped file of JSON lines."""

import gzip
import json
import sys

from sklearn.decomposition import LatentDirichletAllocation
from sklearn.feature_extraction.text import CountVectorizer

with gzip.open(sys.argv[1], "rt", encoding="utf-8") as lines:
    texts = [json.loads(line)["text"] for line in lines]

vectorizer = CountVectorizer()
counts = vectorizer.fit_transform(texts)
model = LatentDirichletAllocation(n_components=20, random_state=1).fit(counts)

words = vectorizer.get_feature_names_out()
for weights in model.components_:
    print(" ".join(words[weights.argsort()[::-1][:10]]))
