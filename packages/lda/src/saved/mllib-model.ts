// The folder of an mllib model, local or distributed. An ml DistributedLDAModel has one inside its own.
import { join } from 'node:path';
import { AnalysisException, batchToRows, denseVectorColumn, fixedColumn } from '@hibana/dataframe/internal';
import { INT, StructType, VECTOR } from '@hibana/dataframe/internal';
import { damagedModel, Doubles, readDataFolder, readMetadata } from '@hibana/ml/internal';
import { writeDataFolder, writeMetadata, type SavedMetadata } from '@hibana/ml/internal';
import { topicOf, type ModelNumbers } from '../model-numbers.js';
import type { Trained } from '../train/train.js';
import { checkWeights, emptyModel, namingFile, type SavedShape } from './checked-model.js';
import { readGraph, writeGraph } from './mllib-graph.js';

export type MllibClass = 'LocalLDAModel' | 'DistributedLDAModel';

const PACKAGE = 'org.apache.spark.mllib.clustering.';
const VERSION = '1.0';
const TOPICS = new StructType().add('topic', VECTOR).add('index', INT, false);

function writeTopics(folder: string, { k, vocabSize, topics }: ModelNumbers): Promise<void> {
  const indices = Int32Array.from({ length: k }, (_, topic) => topic);
  const columns = [denseVectorColumn(k, vocabSize, topics), fixedColumn(indices)];
  return writeDataFolder(folder, TOPICS, [{ rowCount: k, columns }], 'mllib');
}

async function readTopics(folder: string, model: ModelNumbers): Promise<void> {
  const rows = (await readDataFolder(folder, TOPICS)).flatMap((batch) => batchToRows(batch, TOPICS));
  namingFile(folder, () => {
    const indices = rows.map((row) => row.index).sort((a, b) => a - b);
    if (rows.length !== model.k || indices.some((index, place) => index !== place)) {
      throw new Error(
        `it has ${rows.length} rows, and should have one for each of the topics 0 to ${model.k - 1}`,
      );
    }
    for (const { topic, index } of rows) {
      const weights = topic?.toArray();
      checkWeights('topic', weights, model.vocabSize);
      topicOf(model, index).set(weights);
    }
  });
}

export async function writeMllibModel(folder: string, { model, graph }: Trained): Promise<void> {
  if (graph) await writeGraph(join(folder, 'data'), model, graph);
  else await writeTopics(join(folder, 'data'), model);
  await writeMetadata(folder, {
    class: PACKAGE + (graph ? 'DistributedLDAModel' : 'LocalLDAModel'),
    version: VERSION,
    k: model.k,
    vocabSize: model.vocabSize,
    docConcentration: new Doubles(model.docConcentration),
    topicConcentration: new Doubles(model.topicConcentration),
    iterationTimes: graph && new Doubles(graph.iterationTimes),
    gammaShape: new Doubles(model.gammaShape),
  });
}

function checkClass(metadata: SavedMetadata, allowed: readonly MllibClass[]): void {
  if (!allowed.some((name) => metadata.class === PACKAGE + name)) {
    const [, api, name] =
      /^org\.apache\.spark\.(ml|mllib)\.clustering\.(\w+LDAModel)$/.exec(metadata.class) ?? [];
    const remedy = name ? `Load it with ${api === 'mllib' ? 'mllib.' : ''}${name}.load.` : 'Check the path.';
    const message = `${metadata.file} holds a ${metadata.class}, not an mllib ${allowed.join(' or ')}. ${remedy}`;
    throw new AnalysisException('UNEXPECTED_MODEL_CLASS', message);
  }
  if (metadata.version !== VERSION) {
    throw damagedModel(metadata.file, `its version is ${metadata.version}, and only ${VERSION} is known`);
  }
}

export async function readMllibModel(folder: string, allowed: readonly MllibClass[]): Promise<Trained> {
  const metadata = await readMetadata(folder);
  checkClass(metadata, allowed);
  const model = namingFile(metadata.file, () => emptyModel(metadata as SavedMetadata & SavedShape));
  if (metadata.class.endsWith('LocalLDAModel')) {
    await readTopics(join(folder, 'data'), model);
    return { model, graph: undefined };
  }
  const { iterationTimes = [] } = metadata;
  namingFile(metadata.file, () => checkWeights('iterationTimes', iterationTimes, iterationTimes?.length));
  return { model, graph: { ...(await readGraph(join(folder, 'data'), model)), iterationTimes } };
}
