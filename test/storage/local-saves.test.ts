import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs, { mkdirSync, mkdtempSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { publishFolder, readSaved } from '../../packages/dataframe/dist/internal.js';
import { SparkSession } from 'hibana';
import { Pipeline, Tokenizer } from 'hibana/ml';
import { afterAll, afterEach, expect, test, vi } from 'vitest';
import { temporaryFolder } from '../folders/temporary-folder.js';

const script = fileURLToPath(new URL('./interrupted-save.js', import.meta.url));
const root = temporaryFolder('saves');
const spark = SparkSession.builder().master('local[1]').getOrCreate();
const OLD = ['old-1', 'old-2'];
const NEW = ['new-1', 'new-2'];
/** The changes before which a child has moved the old folder aside, or has appended one of its two files. */
const MID_SAVE = { overwrite: 4, append: 6 };

afterEach(() => {
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

afterAll(() => spark.stop());

function folderWith(names) {
  const parent = mkdtempSync(join(root, 'case-'));
  const path = join(parent, 'out');
  if (names.length > 0) mkdirSync(path);
  for (const name of names) writeFileSync(join(path, name), name);
  return { parent, path };
}

const isKilled = (what, path, mode, step) =>
  spawnSync(process.execPath, [script, what, path, mode, String(step), 'SIGKILL']).stdout.length > 0;
const linesAt = async (path) => (await (await spark.read.text(path)).collectArrays()).flat().toSorted();
const leftovers = (parent) =>
  readdirSync(parent, { recursive: true }).filter((name) => name.includes('.hibana'));
const failing = (code) => () => {
  throw Object.assign(new Error(code), { code });
};

test.each([
  ['error', [], NEW],
  ['overwrite', OLD, NEW],
  ['append', OLD, [...NEW, ...OLD]],
])('killed at any step in mode %s, a save leaves the old or the new data', async (mode, before, after) => {
  const outcomes = new Set();
  for (let step = 1, isDone = false; !isDone; step++) {
    const { parent, path } = folderWith(before);
    isDone = !isKilled('files', path, mode, step);
    const seen = await linesAt(path).catch((error) => {
      expect(error.code).toBe('PATH_NOT_FOUND');
      return [];
    });
    expect(isDone ? [after] : [before, after]).toContainEqual(seen);
    expect(leftovers(parent)).toEqual([]);
    outcomes.add(seen.join());
  }
  expect(outcomes.size).toBe(2);
});

test.each(['overwrite', 'append'])('every way to a half-done %s recovers it', async (mode) => {
  const after = mode === 'append' ? [...NEW, ...OLD] : NEW;
  const { parent: original, path: killed } = folderWith(OLD);
  isKilled('files', killed, mode, MID_SAVE[mode]);
  const inPlace = readdirSync(original, { recursive: true }).filter((name) => /^out.new/.test(name));
  expect([fs.existsSync(killed), inPlace.length]).toEqual(mode === 'append' ? [true, 1] : [false, 0]);
  const sc = spark.sparkContext;
  const ways = [
    ({ parent }) => linesAt(join(parent, 'o*', '*-?')),
    ({ path }) => linesAt(after.toReversed().map((name) => join(path, name))),
    async ({ parent }) =>
      (await (await spark.read.option('recursiveFileLookup', true).text(parent)).collectArrays()).flat(),
    ({ path }) => sc.textFile(path).collect(),
    ({ path }) => sc.wholeTextFiles(path).values().collect(),
    ({ parent, path }) => {
      symlinkSync(path, join(parent, 'link'), 'junction');
      return linesAt(join(parent, 'link'));
    },
    ({ path }) => publishFolder(spark, path, 'ignore', failing('called')).then(() => readdirSync(path)),
  ];
  for (const way of ways) {
    const place = folderWith([]);
    fs.cpSync(original, place.parent, { recursive: true });
    expect(await way(place)).toEqual(after);
    expect(leftovers(place.parent)).toEqual([]);
  }

  // Permissions do not bind root, so the read-only disk is simulated.
  for (const name of ['renameSync', 'rmSync', 'rmdirSync', 'mkdirSync'])
    vi.spyOn(fs, name).mockImplementation(failing('EROFS'));
  syncBuiltinESMExports();
  for (const path of [killed, join(original, '*', '*')])
    expect(await linesAt(path)).toEqual(mode === 'append' ? OLD : NEW);
  expect(leftovers(original)).not.toEqual([]);
});

test.each([
  ['overwrite', 2, OLD],
  ['overwrite', MID_SAVE.overwrite, NEW],
  ['append', MID_SAVE.append, [...NEW, ...OLD]],
])('a reader does not disturb a live %s at step %i', async (mode, step, seen) => {
  const { parent, path } = folderWith(OLD);
  const writer = spawn(process.execPath, [script, 'files', path, mode, String(step), 'pause']);
  await once(writer.stdout, 'data');
  const read = await linesAt(path).finally(() => writer.stdin.end('.'));
  expect([read, (await once(writer, 'close'))[0]]).toEqual([seen, 0]);
  expect([await linesAt(path), leftovers(parent)]).toEqual([mode === 'append' ? seen : NEW, []]);
});

test('a pipeline and a frame survive a kill between the two renames', async () => {
  const model = folderWith([]).path;
  await new Pipeline({ stages: [new Tokenizer({ inputCol: 'old' })] }).save(model);
  expect([isKilled('model', model, 'overwrite', 2), fs.existsSync(model)]).toEqual([true, false]);
  expect((await Pipeline.load(model)).getStages()[0].getInputCol()).toBe('new');
  const { path } = folderWith(OLD);
  expect([isKilled('frame', path, 'overwrite', 2), fs.existsSync(path)]).toEqual([true, false]);
  expect(await linesAt(path)).toEqual(['new']);
});

test('a load starts again if its folder is replaced meanwhile', async () => {
  const { path } = folderWith(OLD);
  const seen = await readSaved(path, async (folder) => {
    const names = readdirSync(folder);
    if (names.includes('old-1')) isKilled('files', path, 'overwrite', 0);
    return [...names, ...readdirSync(folder)];
  });
  expect(seen).toEqual([...NEW, ...NEW]);
});

test.each(['overwrite', 'append'])('on a full disk, %s changes nothing and leaves nothing', async (mode) => {
  const { parent, path } = folderWith(OLD);
  const fill = async (folder) => {
    writeFileSync(join(folder, 'half'), 'half');
    failing('ENOSPC')();
  };
  await expect(publishFolder(spark, path, mode, fill)).rejects.toThrow(/TASK_WRITE_FAILED.*disk is full/);
  expect([leftovers(parent), await linesAt(path)]).toEqual([[], OLD]);
});

test('a plan may overwrite what it reads, and appends may run at once', async () => {
  const { parent, path } = folderWith(OLD);
  await (await spark.read.text(path)).selectExpr('upper(value)').write.mode('overwrite').text(path);
  expect(await linesAt(path)).toEqual(['OLD-1', 'OLD-2']);
  const fresh = join(parent, 'fresh');
  await Promise.all(
    [...'abc'].map((text) =>
      spark
        .createDataFrame([[text]], 'a string')
        .write.mode('append')
        .text(fresh),
    ),
  );
  expect([await linesAt(fresh), leftovers(parent)]).toEqual([[...'abc'], []]);
});
