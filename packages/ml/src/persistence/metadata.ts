import { isUtf8 } from 'node:buffer';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { AnalysisException, type Loose } from '@hibana/dataframe/internal';
import { damagedModel, partFiles, writePartFile } from './model-folder.js';
import { parseSparkJson, toSparkJson } from './spark-json.js';

/** The version of what Hibana adds to Spark's format. It rises only if an older Hibana would misread a folder. */
const FORMAT_VERSION = 1;

/** Spark's readers choose a layout by this. */
export const SPARK_VERSION = '4.1.0';

/** The JSON in a saved model's `metadata/`. */
export interface SavedMetadata {
  /** The file that it was read from, for errors. */
  readonly file: string;
  readonly class: string;
  /** Only in what Hibana saved. Spark passes over it. */
  readonly hibana?: { readonly formatVersion: number; readonly [key: string]: Loose };
  readonly [key: string]: Loose;
}

/** The metadata of a pipeline stage. Hibana's own params have been merged into the two maps. */
export interface StageMetadata extends SavedMetadata {
  readonly uid: string;
  readonly sparkVersion: string;
  readonly paramMap: Record<string, Loose>;
  readonly defaultParamMap: Record<string, Loose>;
}

/** Writes `folder/metadata/`, with the format version under `hibana`. Wrap doubles in `Doubles`. */
export async function writeMetadata(folder: string, metadata: Record<string, Loose>): Promise<void> {
  const json = toSparkJson({ ...metadata, hibana: { formatVersion: FORMAT_VERSION, ...metadata.hibana } });
  await writePartFile(join(folder, 'metadata'), 'part-00000', `${json}\n`);
}

async function firstText(files: string[]): Promise<{ file: string; text: string }> {
  for (const file of files) {
    const bytes = await readFile(file).catch((error) => {
      throw damagedModel(file, error);
    });
    if (!isUtf8(bytes)) throw damagedModel(file, 'it is not UTF-8');
    const text = bytes.toString().trim();
    if (text !== '') return { file, text };
  }
  throw damagedModel(files[0], 'the file is empty');
}

/** Reads `folder/metadata/`, of an ml or an mllib model. */
export async function readMetadata(folder: string): Promise<SavedMetadata> {
  if (!existsSync(folder)) {
    throw new AnalysisException(
      'PATH_NOT_FOUND',
      `Path does not exist: ${folder}. Give a saved model's folder.`,
    );
  }
  const { file, text } = await firstText(await partFiles(join(folder, 'metadata')));
  let metadata;
  try {
    metadata = parseSparkJson(text);
  } catch {
    throw damagedModel(file, 'it is not JSON');
  }
  if (typeof metadata?.class !== 'string') throw damagedModel(file, 'it names no `class`');
  const version = metadata.hibana?.formatVersion ?? FORMAT_VERSION;
  if (!(version <= FORMAT_VERSION)) {
    throw new AnalysisException(
      'UNSUPPORTED_MODEL_VERSION',
      `${file} has format version ${version}, and this Hibana reads up to ${FORMAT_VERSION}. Upgrade Hibana.`,
    );
  }
  return { ...metadata, file };
}
