// Saves the fixtures of a new format version, with what Spark makes of them. Never rewrite those of an older
// one: they stand for the models that users have. Usage: npx tsx test/record/saved-pipeline.ts VERSION
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { everyStage, exchange, posts } from '../saved-pipeline/every-stage.js';

const folder = fileURLToPath(
  new URL(`../saved-pipeline/fixtures/format-${process.argv[2]}`, import.meta.url),
);
const pipeline = everyStage();
await pipeline.save(join(folder, 'pipeline'));
await (await pipeline.fit(posts())).save(join(folder, 'model'));

const scratch = await mkdtemp(join(tmpdir(), 'hibana-record-'));
const { loaded } = await exchange('spark4', folder, scratch);
await writeFile(join(folder, 'as-spark-loads-it.json'), `${JSON.stringify(loaded)}\n`);
await rm(scratch, { recursive: true });
