import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { describeValue } from '../describe-value.js';
import { AnalysisException, HibanaError, unsupported } from '../errors.js';
import { localSpellings } from '../io/local-path.js';
import type { Lineage } from './lineage.js';
import { extend, partitionElements, step } from './pipeline.js';

const GZIP_CODEC = 'org.apache.hadoop.io.compress.GzipCodec';

async function writeParts(lineage: Lineage, folder: string, isGzipped: boolean): Promise<void> {
  const pipeline = extend(await lineage.pipeline(), step('textFile', 'saveAsTextFile', { isGzipped }));
  let part = 0;
  for await (const [content] of partitionElements(pipeline)) {
    await writeFile(
      join(folder, `part-${String(part++).padStart(5, '0')}${isGzipped ? '.gz' : ''}`),
      content,
    );
  }
  await writeFile(join(folder, '_SUCCESS'), '');
}

/** The folder appears whole or not at all. */
export async function saveAsTextFile(lineage: Lineage, path: string | URL, codec?: string): Promise<void> {
  if (codec !== undefined && codec !== null && codec !== GZIP_CODEC) {
    throw unsupported(`the codec ${describeValue(codec)}`, `Use ${GZIP_CODEC} or none.`);
  }
  const target = resolve(localSpellings(path)[0]);
  if (existsSync(target)) {
    throw new AnalysisException(
      'PATH_ALREADY_EXISTS',
      `Path ${target} already exists. Remove it or choose another.`,
    );
  }
  let draft: string | undefined;
  try {
    await mkdir(dirname(target), { recursive: true });
    draft = await mkdtemp(join(dirname(target), '.hibana-'));
    // A folder inside, as that one has the usual permissions.
    await mkdir(join(draft, 'parts'));
    await writeParts(lineage, join(draft, 'parts'), codec === GZIP_CODEC);
    await rename(join(draft, 'parts'), target);
  } catch (cause) {
    if (cause instanceof HibanaError) throw cause;
    throw new HibanaError('TASK_WRITE_FAILED', `Cannot write ${target}: ${(cause as Error).message}`, {
      cause,
    });
  } finally {
    if (draft) await rm(draft, { recursive: true, force: true });
  }
}
