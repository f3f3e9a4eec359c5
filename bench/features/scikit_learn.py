"""The job of hibana.ts on scikit-learn, which has one pass for it, on one core."""

import json
import sys
import time

from sklearn.feature_extraction.text import CountVectorizer

path, rounds, stop_words = sys.argv[1], int(sys.argv[2]), json.loads(sys.argv[4])
with open(path, encoding="utf-8") as file:
    texts = json.load(file)

seconds = []
for _ in range(rounds):
    start = time.perf_counter()
    vectorizer = CountVectorizer(
        token_pattern=r"(?a)\w{2,}", stop_words=stop_words, min_df=2, max_features=2**18
    )
    counts = vectorizer.fit_transform(texts)
    seconds.append(time.perf_counter() - start)
print(json.dumps({"seconds": seconds, "terms": counts.shape[1], "entries": counts.nnz}))
