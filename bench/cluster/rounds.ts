import { Vectors, type DataFrame, type SparkSession } from 'hibana';
import { LDA } from 'hibana/lda';
import type { CountingProxy } from './counting-proxy.js';

export const PARTITIONS = 2;
const DOCUMENT_TERMS = 100;
/** None divides a number of documents. */
const STRIDES = [1, 7, 11, 13, 17, 19, 23, 29];

export interface RoundCost {
  readonly seconds: number;
  readonly sent: number;
  readonly received: number;
}

/** So few documents that a round is all overhead. Each partition has about every term. */
function coveringCorpus(spark: SparkSession, vocabSize: number): DataFrame {
  const documents = vocabSize / DOCUMENT_TERMS;
  const counts = Array.from({ length: DOCUMENT_TERMS }, () => 1);
  const vectors = Array.from({ length: documents }, (_, row) => [
    Vectors.sparse(
      vocabSize,
      counts.map((_one, term) => term * documents + row),
      counts,
    ),
  ]);
  // Rows are dealt out or cut into runs. Copies in different orders give each partition nearly all of them either way.
  const copies = STRIDES.flatMap((stride) => vectors.map((_, row) => vectors[(row * stride) % documents]));
  return spark.createDataFrame(copies, ['features']);
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** The median round, of those between the first report of progress and the last. */
export async function roundCost(
  spark: SparkSession,
  { bytes }: CountingProxy,
  optimizer: 'fast' | 'online',
  k: number,
  vocabSize: number,
): Promise<RoundCost> {
  const marks: RoundCost[] = [];
  const onProgress = (): unknown => marks.push({ seconds: performance.now() / 1000, ...bytes });
  const schedule = optimizer === 'fast' ? { maxIter: 4 } : { maxIter: 4, subsamplingRate: 1 };
  await new LDA({ k, optimizer, seed: 1, onProgress, ...schedule }).fit(coveringCorpus(spark, vocabSize));
  const step = (measure: keyof RoundCost): number =>
    median(marks.slice(1).map((mark, at) => mark[measure] - marks[at][measure]));
  return { seconds: step('seconds'), sent: step('sent'), received: step('received') };
}
