import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { SparkSession, Vectors } from '@hibana/dataframe';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { bunzipBytes } from '../compression/bzip2.js';

const root = mkdtempSync(join(tmpdir(), 'hibana-writers-'));
const spark = SparkSession.builder()
  .master('local[2]')
  .config('spark.sql.session.timeZone', 'UTC')
  .getOrCreate();
vi.spyOn(console, 'error').mockImplementation(() => {});

afterAll(async () => {
  await spark.stop();
  rmSync(root, { recursive: true });
});

let folders = 0;
const newFolder = () => join(root, String(++folders));

function recordings(name) {
  const lines = readFileSync(new URL(`./fixtures/${name}`, import.meta.url), 'utf8');
  return lines
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

function filesIn(folder) {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names.filter((name) => statSync(join(folder, name)).isFile()).toSorted();
}

function unpacked(path) {
  if (path.endsWith('.parquet')) return '';
  const bytes = readFileSync(path);
  if (path.endsWith('.bz2')) return Buffer.concat([...bunzipBytes(bytes)]).toString('latin1');
  return (path.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString('latin1');
}

function contentOf(folder) {
  const plainName = (name) => name.replaceAll(sep, '/').replace(/-[\da-f]{8}-[\da-f-]{27}/, '');
  return Object.fromEntries(filesIn(folder).map((name) => [plainName(name), unpacked(join(folder, name))]));
}

/** Spark's own code, where it has given the error a name. */
function failure(fails) {
  return /^[A-Z]/.test(fails) ? { code: fails } : { code: expect.any(String) };
}

describe("Spark's files", () => {
  const queries = new Map(recordings('queries.jsonl'));
  const vectors = [
    [1, Vectors.dense([0, 2.5, 1e-5])],
    [-2e7, Vectors.sparse(3, [2], [4])],
    [0, Vectors.sparse(3, [], [])],
  ];
  spark.createDataFrame(vectors, 'label double, features vector').createTempView('vectors');
  // On Windows more characters are escaped.
  const cases = recordings('spark-writes.jsonl').filter(
    ({ query }) => sep === '/' || !query.includes('keys'),
  );

  it.each(cases)('$format of $query with $options by $partitionBy', async (recorded) => {
    const { query, format, options, partitionBy, files, fails } = recorded;
    const folder = newFolder();
    const frame = await spark.sql(queries.get(query));
    const writing = frame.write.format(format).options(options).partitionBy(partitionBy).save(folder);
    if (fails) await expect(writing).rejects.toMatchObject(failure(fails));
    else await writing;
    expect(existsSync(folder) ? contentOf(folder) : undefined).toEqual(files);
  });
});
