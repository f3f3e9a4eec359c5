"""A corpus on disk: 32-bit integers for the terms, the documents, their offsets, their words and their counts."""

import numpy as np


def write_corpus(path, matrix):
    matrix.sort_indices()
    documents, terms = matrix.shape
    np.concatenate([[terms, documents], matrix.indptr, matrix.indices, matrix.data]).astype("<i4").tofile(
        path
    )


def read_corpus(path):
    """The number of terms, and each document's words and counts."""
    numbers = np.fromfile(path, dtype="<i4")
    terms, documents = int(numbers[0]), int(numbers[1])
    offsets = numbers[2 : documents + 3]
    words, counts = np.split(numbers[documents + 3 :], 2)
    return terms, [(words[start:end], counts[start:end]) for start, end in zip(offsets, offsets[1:])]
