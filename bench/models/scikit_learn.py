"""Times scikit-learn on a corpus, and scores any system's topics.

scikit_learn.py fit MODEL CORPUS K OUTPUT writes the topics; with `score` for `fit`, it reads them.
"""

import json
import sys
import time

import numpy as np
from scipy.sparse import csr_matrix
from sklearn.decomposition import NMF, TruncatedSVD, non_negative_factorization
from sklearn.preprocessing import normalize

action, name, path, k, output = sys.argv[1:]
k = int(k)
numbers = np.fromfile(path, dtype="<i4")
terms, documents = numbers[:2]
words, counts = np.split(numbers[documents + 3 :], 2)
matrix = csr_matrix((counts.astype(float), words, numbers[2 : documents + 3]), shape=(documents, terms))
if name != "plsa":
    # As Spark's IDF and Normalizer weigh them.
    matrix.data *= np.log((documents + 1) / (np.bincount(words, minlength=terms) + 1))[words]
    matrix = normalize(matrix)

MODELS = {
    "lsa": TruncatedSVD(k, algorithm="arpack", tol=1e-4, random_state=1),
    "lsa-randomized": TruncatedSVD(k, random_state=1),
    "nmf": NMF(k, random_state=1),
    "plsa": NMF(k, solver="mu", beta_loss="kullback-leibler", random_state=1),
}


def explained(topics):
    """The share of the matrix's sum of squares that the best weights for these topics rebuild."""
    products, gram = matrix @ topics.T, topics @ topics.T
    if name == "nmf":
        weights, _, _ = non_negative_factorization(matrix, H=topics, n_components=k, update_H=False, tol=1e-6)
    else:
        weights = np.linalg.solve(gram, products.T).T
    return (weights * (2 * products - weights @ gram)).sum() / (matrix.data**2).sum()


def likelihood(topics):
    """A token's geometric mean probability, once each document's mixture is fitted by 50 EM steps."""
    rows = (topics / topics.sum(axis=1, keepdims=True)).T + 1e-100
    total = 0
    for start, end in zip(matrix.indptr, matrix.indptr[1:]):
        own, weights, mixture = rows[words[start:end]], matrix.data[start:end], np.full(k, 1 / k)
        for _ in range(50):
            mixture *= (weights / (own @ mixture)) @ own / weights.sum()
        total += weights @ np.log(own @ mixture)
    return np.exp(total / matrix.data.sum())


if action == "fit":
    begin = time.perf_counter()
    model = MODELS[name].fit(matrix)
    print(json.dumps({"seconds": time.perf_counter() - begin}))
    np.ascontiguousarray(model.components_).tofile(output)
else:
    found = np.fromfile(output).reshape(k, terms)
    print(json.dumps({"quality": likelihood(found) if name == "plsa" else explained(found)}))
