// A binomial and a multinomial classifier with their evaluators, for the test that moves them to and from Spark.
import { join } from 'node:path';
import * as ml from 'hibana/ml';
import { posts } from './every-stage.js';

const binary = new ml.BinaryClassificationEvaluator({
  labelCol: 'odd',
  rawPredictionCol: 'chance',
  numBins: 0,
});
const multiclass = new ml.MulticlassClassificationEvaluator({ metricName: 'logLoss' });

/** As exchange.py's `classified`. */
export async function classified(model: ml.PipelineModel): Promise<number[]> {
  const output = model.transform(posts());
  const shares = (await output.collect()).flatMap((row) => [row.probability.get(1), row.chance.get(1)]);
  return [...shares, await binary.evaluate(output), await multiclass.evaluate(output)];
}

/** Saves them, fitted and not, and returns what they give. */
export async function saveClassifiers(folder: string): Promise<number[]> {
  const outputs = { rawPredictionCol: '', probabilityCol: 'chance', predictionCol: 'isOdd' };
  const stages: ml.PipelineStage[] = [
    new ml.SQLTransformer({ statement: 'SELECT *, id % 2 AS odd, length(text) AS size FROM __THIS__' }),
    new ml.StringIndexer({ inputCol: 'topic', outputCol: 'label' }),
    new ml.VectorAssembler({ inputCols: ['id', 'size'], outputCol: 'features' }),
    new ml.LogisticRegression({ regParam: 0.1, elasticNetParam: 0.5, maxIter: 2, thresholds: [1, 0.5, 1] }),
    new ml.LogisticRegression({ labelCol: 'odd', maxIter: 2, threshold: 0.4, ...outputs }),
  ];
  const pipeline = new ml.Pipeline({ stages });
  const model = await pipeline.fit(posts());
  const saved = { classifiers: pipeline, 'fitted-classifiers': model, binary, multiclass };
  for (const [name, stage] of Object.entries(saved)) await stage.save(join(folder, name));
  return classified(model);
}
