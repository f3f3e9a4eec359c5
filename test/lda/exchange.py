"""Answers for the LDA models that it is given, and trains and saves its own, for Hibana to load."""

from pathlib import Path

from lda_answers import frame_of, ml_answers, mllib_answers
from pyspark.ml import PipelineModel, tuning
from pyspark.ml.clustering import LDA, DistributedLDAModel, LocalLDAModel
from pyspark.mllib.clustering import LDA as OldLDA
from pyspark.mllib.linalg import Vectors
from spark_peer import read_question, start_spark, write_answer

question = read_question()
spark = start_spark(cores=1, conf={"spark.sql.shuffle.partitions": "1"})
frame = frame_of(spark, question["documents"])


def tuner_answers(tuner):
    grid = [{param.name: value for param, value in one.items()} for one in tuner.getEstimatorParamMaps()]
    if not hasattr(tuner, "bestModel"):
        return {"grid": grid, "seed": tuner.getSeed()}
    return {
        "grid": grid,
        "metrics": getattr(tuner, "avgMetrics", None) or tuner.validationMetrics,
        "subModels": len(tuner.subModels),
        "k": tuner.bestModel.stages[0].getK(),
    }


def answers_for(kind, path):
    if kind == "LDA":
        return {param.name: value for param, value in LDA.load(path).extractParamMap().items()}
    if kind == "PipelineModel":
        return [row.topicDistribution.tolist() for row in PipelineModel.load(path).transform(frame).collect()]
    if kind.startswith("tuning."):
        return tuner_answers(getattr(tuning, kind.removeprefix("tuning.")).load(path))
    if kind.startswith("mllib."):
        return mllib_answers(spark, kind.removeprefix("mllib."), path)
    model = {"LocalLDAModel": LocalLDAModel, "DistributedLDAModel": DistributedLDAModel}[kind].load(path)
    return ml_answers(model, frame)


def train_and_save(folder):
    estimator = LDA(k=3, maxIter=3, seed=5, subsamplingRate=0.8, learningOffset=1.0)
    estimator.save(str(folder / "estimator"))
    estimator.fit(frame).save(str(folder / "online"))
    LDA(k=3, maxIter=3, seed=5, optimizer="em").fit(frame).save(str(folder / "em"))
    pairs = [[row, Vectors.dense(counts)] for row, counts in enumerate(question["documents"])]
    model = OldLDA.train(
        spark.sparkContext.parallelize(pairs, 1), k=3, maxIterations=3, optimizer="online", seed=5
    )
    model.save(spark.sparkContext, str(folder / "mllib-local"))


if question.get("saveTo"):
    train_and_save(Path(question["saveTo"]))
write_answer({name: answers_for(kind, path) for name, (kind, path) in question["models"].items()})
