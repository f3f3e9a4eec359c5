"""Records scikit-learn's truncated SVD and NMF, or with the argument `spark` Spark's computeSVD."""

import json
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "peers"))

import numpy as np

OUTPUT = Path(__file__).parents[2] / "packages/lda/src/factor/fixtures"


def scikit_learn():
    from sklearn.decomposition import NMF, TruncatedSVD

    random = np.random.default_rng(5)
    topics = random.dirichlet(np.full(130, 0.08), 4)
    counts = random.poisson(60 * random.dirichlet(np.full(4, 0.3), 120) @ topics)
    matrix = counts.astype(float)
    svd = TruncatedSVD(6, algorithm="arpack", random_state=0).fit(matrix)
    nmf = NMF(4, init="nndsvda", random_state=0).fit(matrix)
    kl = NMF(4, init="nndsvda", solver="mu", beta_loss="kullback-leibler", tol=1e-9, max_iter=3000)
    expected = kl.fit_transform(matrix) @ kl.components_
    probabilities = expected / expected.sum(axis=1, keepdims=True)
    return {
        "counts": counts.tolist(),
        "svd": {
            "singularValues": svd.singular_values_.tolist(),
            "explainedVarianceRatio": svd.explained_variance_ratio_.tolist(),
            "components": svd.components_.round(10).tolist(),
            "transformed": svd.transform(matrix[:5]).tolist(),
        },
        "nmf": {
            "error": nmf.reconstruction_err_,
            "components": nmf.components_.round(8).tolist(),
            "rebuilt": (nmf.transform(matrix[:3]) @ nmf.components_).round(6).tolist(),
        },
        "kl": {
            "logLikelihood": (counts * np.log(probabilities + 1e-300)).sum() / counts.sum(),
            "components": kl.components_.round(8).tolist(),
        },
    }


def spark():
    from pyspark.mllib.linalg.distributed import RowMatrix
    from spark_peer import start_spark

    context = start_spark(cores=1).sparkContext
    rows = np.random.default_rng(6).normal(size=(9, 5)).round(2).tolist()
    matrix = RowMatrix(context.parallelize(rows, 1))
    answers = []
    for k, r_cond in [(3, 1e-9), (5, 1e-9), (5, 0.6)]:
        svd = matrix.computeSVD(k, True, r_cond)
        left = [row.tolist() for row in svd.U.rows.collect()]
        answers.append(
            {"k": k, "rCond": r_cond, "U": left, "s": svd.s.tolist(), "V": svd.V.toArray().tolist()}
        )
    return {"rows": rows, "answers": answers}


if __name__ == "__main__":
    name, record = ("spark", spark) if sys.argv[1:] == ["spark"] else ("scikit-learn", scikit_learn)
    text = json.dumps(record(), separators=(",", ":"))
    (OUTPUT / f"{name}.json").write_text(text + "\n", encoding="utf-8")
