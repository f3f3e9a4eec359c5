"""Records LDA models that Spark trained, with what Spark says of them, for packages/lda's tests.

PYTHONPATH=test/peers ~/.cache/hibana-peers/spark4/bin/python test/record/lda_models.py
"""

import json
import shutil
from pathlib import Path

from lda_answers import frame_of, ml_answers, mllib_answers, remove_checksums
from pyspark.ml.clustering import LDA
from spark_peer import start_spark

FIXTURES = Path(__file__).parents[2] / "packages" / "lda" / "src" / "fixtures"
OUTPUT = FIXTURES / "spark"

documents = json.loads((FIXTURES / "documents.json").read_text())
spark = start_spark(cores=1, conf={"spark.sql.shuffle.partitions": "1"})
frame = frame_of(spark, documents)
shutil.rmtree(OUTPUT, ignore_errors=True)


def gamma_draws(seed, count):
    jvm = spark._jvm
    basis = jvm.breeze.stats.distributions.RandBasis(
        jvm.org.apache.commons.math3.random.MersenneTwister(seed)
    )
    gamma = jvm.breeze.stats.distributions.Gamma(100.0, 0.01, basis)
    return [gamma.draw() for _ in range(count)]


answers = {}
for name, params in {
    "online": {"maxIter": 60, "subsamplingRate": 0.5, "learningOffset": 4.0, "docConcentration": [0.05]},
    "em": {"maxIter": 30, "optimizer": "em"},
}.items():
    model = LDA(k=3, seed=7, **params).fit(frame)
    model.save(str(OUTPUT / name))
    answers[name] = ml_answers(type(model).load(str(OUTPUT / name)), frame)
answers["mllib"] = mllib_answers(spark, "DistributedLDAModel", str(OUTPUT / "em" / "oldModel"))
answers["defaults"] = {
    param.name: value for param, value in LDA().extractParamMap().items() if param.name != "seed"
}
answers["defaults"]["seed"] = spark._jvm.org.apache.spark.ml.clustering.LDA().getSeed()
answers["fullBatches"] = LDA(k=3, seed=1, subsamplingRate=1.0).fit(frame).logPerplexity(frame)
answers["gammaDraws"] = {seed: gamma_draws(seed, 400)[-3:] for seed in (2**33 + 7, -(2**40) - 5)}

remove_checksums(OUTPUT)
(OUTPUT / "answers.json").write_text(json.dumps(answers) + "\n")
