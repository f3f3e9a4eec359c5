"""Trains one of the other systems on two cores, writes its topics, and prints the seconds that training took.

peers.py SYSTEM CORPUS K ITERATIONS SEED OUTPUT
"""

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from corpus_files import read_corpus

CORES = 2


def timed(train):
    start = time.perf_counter()
    result = train()
    return result, time.perf_counter() - start


def tokens_of(document):
    words, counts = document
    return [str(word) for word in np.repeat(words, counts)]


def tomotopy_topics():
    import tomotopy

    model = tomotopy.LDAModel(k=k, seed=seed)
    for document in documents:
        model.add_doc(tokens_of(document))
    _, seconds = timed(lambda: model.train(iterations, workers=CORES))
    topics = np.zeros((k, terms))
    topics[:, [int(word) for word in model.used_vocabs]] = [
        model.get_topic_word_dist(topic) for topic in range(k)
    ]
    return topics, seconds


def mallet_topics():
    """Its time includes starting Java and loading the imported corpus."""
    jars = Path(sys.prefix).with_name("mallet") / "*"

    def run(tool, options):
        arguments = [text for name, value in options.items() for text in (f"--{name}", str(value))]
        command = ["java", "-Xmx4g", "-cp", jars, f"cc.mallet.{tool}", *arguments]
        subprocess.run(command, check=True, capture_output=True)

    with tempfile.TemporaryDirectory() as folder:
        text, corpus, counts = (Path(folder, name) for name in ("text", "corpus", "counts"))
        text.write_text(
            "".join(f"{row} x {' '.join(tokens_of(document))}\n" for row, document in enumerate(documents))
        )
        importing = {"input": text, "output": corpus, "keep-sequence": "true", "token-regex": r"\d+"}
        run("classify.tui.Csv2Vectors", importing)
        training = {
            "input": corpus,
            "num-topics": k,
            "num-iterations": iterations,
            "num-threads": CORES,
            "optimize-interval": 10,
            "optimize-burn-in": 20,
            "random-seed": seed,
            "word-topic-counts-file": counts,
        }
        _, seconds = timed(lambda: run("topics.tui.TopicTrainer", training))
        topics = np.full((k, terms), 0.01)
        for line in counts.read_text().splitlines():
            _, word, *pairs = line.split()
            for topic, count in (pair.split(":") for pair in pairs):
                topics[int(topic), int(word)] += int(count)
    return topics, seconds


def gensim_topics():
    from gensim.models import LdaMulticore

    corpus = [list(zip(words.tolist(), counts.tolist())) for words, counts in documents]
    names = {word: str(word) for word in range(terms)}
    options = {
        "num_topics": k,
        "passes": iterations,
        "workers": CORES,
        "random_state": seed,
        "eval_every": None,
    }
    model, seconds = timed(lambda: LdaMulticore(corpus, id2word=names, **options))
    return model.get_topics(), seconds


def scikit_learn_topics():
    from scipy.sparse import csr_matrix
    from sklearn.decomposition import LatentDirichletAllocation

    words, counts = (np.concatenate(parts) for parts in zip(*documents))
    offsets = np.cumsum([0] + [len(words) for words, _ in documents])
    matrix = csr_matrix((counts.astype(float), words, offsets), shape=(len(documents), terms))
    model = LatentDirichletAllocation(k, max_iter=iterations, n_jobs=CORES, random_state=seed)
    _, seconds = timed(lambda: model.fit(matrix))
    return model.components_, seconds


def spark_topics(optimizer):
    from pyspark.ml.clustering import LDA
    from pyspark.ml.linalg import Vectors
    from spark_peer import start_spark

    spark = start_spark(cores=CORES, memory="6g")
    rows = [(Vectors.sparse(terms, words, counts.astype(float)),) for words, counts in documents]
    frame = spark.createDataFrame(rows, ["features"]).cache()
    frame.count()
    with tempfile.TemporaryDirectory() as folder:
        if optimizer == "em":
            # Without checkpoints, each iteration of Spark's EM is slower than the one before.
            spark.sparkContext.setCheckpointDir(folder)
        model, seconds = timed(
            lambda: LDA(k=k, maxIter=iterations, optimizer=optimizer, seed=seed).fit(frame)
        )
        return model.topicsMatrix().toArray().T, seconds


SYSTEMS = {
    "tomotopy": tomotopy_topics,
    "mallet": mallet_topics,
    "gensim": gensim_topics,
    "scikit-learn": scikit_learn_topics,
    "spark-online": lambda: spark_topics("online"),
    "spark-em": lambda: spark_topics("em"),
}

if __name__ == "__main__":
    system, path, k, iterations, seed, output = sys.argv[1:]
    k, iterations, seed = int(k), int(iterations), int(seed)
    terms, documents = read_corpus(path)
    topics, seconds = SYSTEMS[system]()
    np.ascontiguousarray(topics, dtype="<f8").tofile(output)
    print(json.dumps({"seconds": seconds}))
