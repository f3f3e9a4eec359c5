import { appendFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describeValue } from '../describe-value.js';
import { unsupported } from '../errors.js';
import { publishFolder } from '../io/storage/publish-folder.js';
import { CODEC_ENDINGS, type TextCodec } from '../io/write/text-bytes.js';
import type { Lineage } from './lineage.js';
import { extend, pieceElements, step } from './pipeline.js';

const CODECS = new Map<string, TextCodec>([
  ['org.apache.hadoop.io.compress.GzipCodec', 'gzip'],
  ['org.apache.hadoop.io.compress.BZip2Codec', 'bzip2'],
]);

async function writeParts(lineage: Lineage, folder: string, codec: TextCodec): Promise<void> {
  const pipeline = extend(await lineage.pipeline(), step('textFile', 'saveAsTextFile', { codec }));
  // Compressed streams that follow each other are one file.
  for await (const { partition, result } of pieceElements(pipeline)) {
    await appendFile(
      join(folder, `part-${String(partition).padStart(5, '0')}${CODEC_ENDINGS[codec]}`),
      result[0],
    );
  }
  await writeFile(join(folder, '_SUCCESS'), '');
}

/** The folder appears whole or not at all. */
export async function saveAsTextFile(lineage: Lineage, path: string | URL, codec?: string): Promise<void> {
  if (codec !== undefined && codec !== null && !CODECS.has(codec)) {
    throw unsupported(`the codec ${describeValue(codec)}`, `Use ${[...CODECS.keys()].join(', ')} or none.`);
  }
  const fill = (folder: string): Promise<void> =>
    writeParts(lineage, folder, CODECS.get(codec ?? '') ?? 'none');
  await publishFolder(lineage.session, path, 'error', fill, {
    remedy: 'Remove it or choose another.',
    failureCode: 'TASK_WRITE_FAILED',
  });
}
