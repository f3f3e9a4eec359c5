import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SparkSession, Vectors, type DataFrame } from 'hibana';
import { LDA, mllib } from 'hibana/lda';

export const FIXTURES = new URL('../../packages/lda/src/fixtures/', import.meta.url);
export const EXCHANGE = new URL('./exchange.py', import.meta.url);
export const documents: number[][] = JSON.parse(readFileSync(new URL('documents.json', FIXTURES), 'utf8'));

/** For each name, the class that Spark is to load with, and the folder. */
export type SavedModels = Record<string, [kind: string, path: string]>;

export function documentFrame(): DataFrame {
  const rows = documents.map((counts) => [Vectors.dense(counts)]);
  return SparkSession.builder().getOrCreate().createDataFrame(rows, ['features']);
}

/** Trains a model in each of the layouts that LDA has. The distributed one has an mllib model inside. */
export async function saveHibanaModels(folder: string): Promise<SavedModels> {
  const frame = documentFrame();
  const sc = frame.sparkSession.sparkContext;
  await (await new LDA({ k: 3, optimizer: 'fast', tol: 0.001 }).fit(frame)).save(join(folder, 'fast'));
  await (await new LDA({ k: 3, optimizer: 'em', seed: 2 }).fit(frame)).save(join(folder, 'em'));
  const pairs = sc.parallelize(documents.map((counts, row) => [row, Vectors.dense(counts)]));
  await (await mllib.LDA.train(pairs, { k: 3, optimizer: 'online' })).save(sc, join(folder, 'mllib-local'));
  return {
    fast: ['LocalLDAModel', join(folder, 'fast')],
    em: ['DistributedLDAModel', join(folder, 'em')],
    'mllib-local': ['mllib.LocalLDAModel', join(folder, 'mllib-local')],
  };
}
