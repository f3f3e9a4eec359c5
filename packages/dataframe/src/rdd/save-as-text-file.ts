import { appendFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describeValue } from '../describe-value.js';
import { unsupported } from '../errors.js';
import { publishFolder } from '../io/storage/publish-folder.js';
import type { Lineage } from './lineage.js';
import { extend, pieceElements, step } from './pipeline.js';

const GZIP_CODEC = 'org.apache.hadoop.io.compress.GzipCodec';

async function writeParts(lineage: Lineage, folder: string, isGzipped: boolean): Promise<void> {
  const pipeline = extend(await lineage.pipeline(), step('textFile', 'saveAsTextFile', { isGzipped }));
  // Gzip members that follow each other are one file.
  for await (const { partition, result } of pieceElements(pipeline)) {
    await appendFile(
      join(folder, `part-${String(partition).padStart(5, '0')}${isGzipped ? '.gz' : ''}`),
      result[0],
    );
  }
  await writeFile(join(folder, '_SUCCESS'), '');
}

/** The folder appears whole or not at all. */
export async function saveAsTextFile(lineage: Lineage, path: string | URL, codec?: string): Promise<void> {
  if (codec !== undefined && codec !== null && codec !== GZIP_CODEC) {
    throw unsupported(`the codec ${describeValue(codec)}`, `Use ${GZIP_CODEC} or none.`);
  }
  const fill = (folder: string): Promise<void> => writeParts(lineage, folder, codec === GZIP_CODEC);
  await publishFolder(undefined, path, 'error', fill, {
    remedy: 'Remove it or choose another.',
    failureCode: 'TASK_WRITE_FAILED',
  });
}
