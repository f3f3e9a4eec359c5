// A distributed model's data: a graph of documents and terms, in which the term w has the id -(w + 1).
import { join } from 'node:path';
import { DenseVector, denseVectorColumn, DOUBLE, fixedColumn, LONG, sum } from '@hibana/dataframe/internal';
import { StructType, valueReader, VECTOR, type Batch, type FixedColumn } from '@hibana/dataframe/internal';
import { readDataFolder, readDataRow, writeDataFolder, writeDataRow } from '@hibana/ml/internal';
import type { DocumentGraph } from '../graph/document-graph.js';
import { seenWords } from '../graph/graph-queries.js';
import type { ModelNumbers } from '../model-numbers.js';
import { checkWeights, namingFile } from './checked-model.js';

const TOTALS = new StructType().add('globalTopicTotals', VECTOR);
const VERTICES = new StructType().add('id', LONG, false).add('topicWeights', VECTOR);
const EDGES = new StructType()
  .add('srcId', LONG, false)
  .add('dstId', LONG, false)
  .add('tokenCounts', DOUBLE, false);

/** A part file has about this many numbers, so that a corpus that streamed is never in memory whole. */
const PART_NUMBERS = 2 ** 22;

type Longs = FixedColumn<BigInt64Array>;

function* vertexParts(model: ModelNumbers, graph: DocumentGraph): Generator<Batch> {
  const { k, vocabSize, topics } = model;
  const isSeen = seenWords(model);
  const words = Uint32Array.from(isSeen.keys()).filter((word) => isSeen[word]);
  const vertices = words.length + graph.ids.length;
  const partRows = Math.ceil(PART_NUMBERS / k);
  for (let first = 0; first < vertices; first += partRows) {
    const rowCount = Math.min(partRows, vertices - first);
    const ids = new BigInt64Array(rowCount);
    const weights = new Float64Array(rowCount * k);
    for (let row = 0; row < rowCount; row++) {
      const document = first + row - words.length;
      const word = words[first + row];
      ids[row] = document >= 0 ? graph.ids[document] : BigInt(-word - 1);
      if (document >= 0) weights.set(graph.topicCounts(document), row * k);
      else
        for (let topic = 0; topic < k; topic++) weights[row * k + topic] = topics[topic * vocabSize + word];
    }
    yield { rowCount, columns: [fixedColumn(ids), denseVectorColumn(rowCount, k, weights)] };
  }
}

function* edgeParts(graph: DocumentGraph): Generator<Batch> {
  for (let first = 0; first < graph.ids.length;) {
    const documents = [];
    let rowCount = 0;
    while (first + documents.length < graph.ids.length && rowCount < PART_NUMBERS) {
      const terms = graph.terms(first + documents.length);
      documents.push(terms);
      rowCount += terms.words.length;
    }
    const sources = new BigInt64Array(rowCount);
    const targets = new BigInt64Array(rowCount);
    // Only the low halves of these negative numbers differ, and writing those makes no bigint.
    const targetHalves = new Int32Array(targets.buffer).fill(-1);
    const counts = new Float64Array(rowCount);
    let row = 0;
    for (const { words, weights } of documents) {
      sources.fill(graph.ids[first++], row, row + words.length);
      counts.set(weights, row);
      for (let entry = 0; entry < words.length; entry++) targetHalves[2 * row++] = -words[entry] - 1;
    }
    yield { rowCount, columns: [fixedColumn(sources), fixedColumn(targets), fixedColumn(counts)] };
  }
}

export async function writeGraph(folder: string, model: ModelNumbers, graph: DocumentGraph): Promise<void> {
  await graph.remote?.fetch('topicCounts');
  await graph.remote?.fetch('terms');
  const totals = { globalTopicTotals: new DenseVector(graph.topicTotals) };
  await writeDataRow(join(folder, 'globalTopicTotals'), TOTALS, totals, 'mllib');
  for (const part of vertexParts(model, graph)) {
    await writeDataFolder(join(folder, 'topicCounts'), VERTICES, [part], 'mllib');
  }
  for (const part of edgeParts(graph))
    await writeDataFolder(join(folder, 'tokenCounts'), EDGES, [part], 'mllib');
}

function wordOf(id: number, { vocabSize }: ModelNumbers): number {
  if (id < 0 && id >= -vocabSize) return -id - 1;
  throw new Error(`the id ${id} is not that of one of the ${vocabSize} terms`);
}

/** Fills in the model's topics, and returns the documents' topic counts. */
function readVertices(batches: Batch[], model: ModelNumbers): Map<bigint, Float64Array> {
  const { k, vocabSize, topics } = model;
  const documents = new Map<bigint, Float64Array>();
  for (const { rowCount, columns } of batches) {
    const ids = (columns[0] as Longs).values;
    const readVector = valueReader(columns[1], VECTOR);
    for (let row = 0; row < rowCount; row++) {
      const vector = readVector(row);
      const weights: Float64Array = vector instanceof DenseVector ? vector.values : vector?.toDense().values;
      checkWeights('topicWeights', weights, k);
      if (ids[row] >= 0n) {
        documents.set(ids[row], weights);
        continue;
      }
      const word = wordOf(Number(ids[row]), model);
      for (let topic = 0; topic < k; topic++) topics[topic * vocabSize + word] = weights[topic];
    }
  }
  return documents;
}

type Terms = { words: number[]; weights: number[] };

function readEdges(batches: Batch[], model: ModelNumbers): Map<bigint, Terms> {
  const documents = new Map<bigint, Terms>();
  for (const { rowCount, columns } of batches) {
    const [readSource, readTarget] = [valueReader(columns[0], LONG), valueReader(columns[1], LONG)];
    const counts = (columns[2] as FixedColumn<Float64Array>).values;
    checkWeights('tokenCounts', counts, rowCount);
    let terms!: Terms;
    for (let row = 0; row < rowCount; row++) {
      if (row === 0 || readSource(row) !== readSource(row - 1)) {
        const id = BigInt(readSource(row));
        terms = documents.get(id) ?? { words: [], weights: [] };
        documents.set(id, terms);
      }
      terms.words.push(wordOf(readTarget(row), model));
      terms.weights.push(counts[row]);
    }
  }
  return documents;
}

function byWord({ words, weights }: Terms): ReturnType<DocumentGraph['terms']> {
  const order = [...words.keys()].sort((a, b) => words[a] - words[b]);
  return {
    words: order.map((entry) => words[entry]),
    weights: Float64Array.from(order, (entry) => weights[entry]),
  };
}

/** Every token is counted once in each folder, so a sum that is off shows a lost part file. */
function checkTokens(tokens: number, topicTotals: Float64Array): void {
  const expected = sum(topicTotals);
  if (Math.abs(tokens - expected) <= 1e-6 * expected) return;
  throw new Error(`it accounts for ${tokens} tokens of ${expected}, so a part of it is missing`);
}

/** Fills in the model's topics too. */
export async function readGraph(
  folder: string,
  model: ModelNumbers,
): Promise<Omit<DocumentGraph, 'iterationTimes'>> {
  const topicTotals = await readDataRow(join(folder, 'globalTopicTotals'), TOTALS, {
    build({ globalTopicTotals }) {
      checkWeights('globalTopicTotals', globalTopicTotals.toArray(), model.k);
      return Float64Array.from<number>(globalTopicTotals);
    },
  });

  const [vertexFolder, edgeFolder] = [join(folder, 'topicCounts'), join(folder, 'tokenCounts')];
  const vertices = await readDataFolder(vertexFolder, VERTICES);
  const counts = namingFile(vertexFolder, () => {
    const documents = readVertices(vertices, model);
    checkTokens(sum(model.topics), topicTotals);
    checkTokens(sum([...documents.values()].map(sum)), topicTotals);
    return documents;
  });
  const ids = BigInt64Array.from(counts.keys()).sort();

  const edges = await readDataFolder(edgeFolder, EDGES);
  const terms = namingFile(edgeFolder, () => {
    const documents = readEdges(edges, model);
    checkTokens(sum([...documents.values()].map(({ weights }) => sum(weights))), topicTotals);
    const lost = ids.find((id) => !documents.has(id));
    if (lost !== undefined) throw new Error(`it has no terms for the document ${lost}`);
    return documents;
  });
  return {
    ids,
    topicTotals,
    topicCounts: (document) => counts.get(ids[document])!,
    terms: (document) => byWord(terms.get(ids[document])!),
  };
}
