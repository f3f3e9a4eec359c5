import { readdirSync } from 'node:fs';
import { SparkSession } from '@hibana/dataframe';
import { residentDataSet } from '@hibana/dataframe/internal';
import { afterAll, expect, test } from 'vitest';
import { temporaryFolder } from '../../../../test/folders/temporary-folder.js';

const module = new URL('./fixtures/steps.js', import.meta.url);
const folder = temporaryFolder('resident');
const spark = SparkSession.builder()
  .master('local[2]')
  .config('spark.driver.memory', '2m')
  .config('spark.local.dir', folder)
  .getOrCreate();
afterAll(() => spark.stop());

const numbers = (count) =>
  residentDataSet(spark.range(count).repartition(5), { name: 'pack', module, export: 'pack' });
const spilled = () =>
  readdirSync(folder, { recursive: true }).filter((name) => /(resident|batch|rdd)-\d+$/.test(name));

async function lanesOver(signal?: AbortSignal) {
  const { local } = await numbers(5);
  const cells = new Int32Array(new SharedArrayBuffer(4 * 64));
  return {
    cells,
    lanes: await local.startLanes({
      module,
      export: 'counting',
      args: { cells },
      expectedSeconds: 1,
      signal,
    }),
  };
}

test.each([
  [1000, 0],
  [400_000, 1],
])('a round over %i rows reduces in order, with %i files on disk', async (count, files) => {
  const data = await numbers(count);
  expect(spilled()).toHaveLength(files);
  const round = { module, export: 'scaledSum', model: 3, initial: [] };
  const partials = await data.round({ ...round, reduce: (all, partial) => [...all, partial] });
  expect(partials.map(({ partition }) => partition)).toEqual([...data.summaries.keys()]);
  expect(partials.map(({ rows }) => rows)).toEqual(data.summaries);
  expect(partials.reduce((total, { sum }) => total + sum, 0)).toBe((3 * count * (count - 1)) / 2);
  data.release();
  expect(spilled()).toEqual([]);
});

test('a store reads and writes across its pieces, before and after it spills', async () => {
  const data = await numbers(5);
  const store = data.local.createStore();
  const read = (position, length) => {
    const bytes = new Uint8Array(length);
    store.read(position, bytes);
    return [...bytes];
  };
  for (const piece of [[0, 1], [2], [3, 4, 5]]) store.append(Uint8Array.from(piece));
  store.write(1, Uint8Array.of(7, 8, 9));
  expect([read(0, 6), store.isSpilled]).toEqual([[0, 7, 8, 9, 4, 5], false]);
  store.append(new Uint8Array(2 ** 21));
  store.write(5, Uint8Array.of(6, 6));
  expect([read(2, 6), store.isSpilled]).toEqual([[8, 9, 4, 6, 6, 0], true]);
  expect(() => read(2 ** 21, 7)).toThrow(RangeError);
  store.release();
  data.release();
});

test.each([
  ['frames', (frame) => frame, (rows) => rows.map(({ id }) => id)],
  ['RDDs', (frame) => frame.rdd.map(({ id }) => id + 0.5), (values) => values.map(Math.floor)],
])("a trainer's store sends as many cached %s to disk as it must", async (_, shape, idsOf) => {
  const { memory } = spark.engine;
  const data = await numbers(5);
  const [store, room] = [data.local.createStore(), memory.available];
  const caches = Array.from({ length: 9 }, () => shape(spark.range(10_000).repartition(1)).cache());
  for (const cached of caches) await cached.count();
  expect(memory.available).toBeLessThan(room / 2);

  store.append(new Uint8Array(Math.ceil(room / 2)));
  expect(store.isSpilled).toBe(false);
  expect(memory.available).toBeGreaterThanOrEqual(0);
  expect(memory.available).toBeLessThan(room / 8);
  const ids = Array.from({ length: 10_000 }, (_, id) => id);
  for (const cached of caches) expect(idsOf(await cached.collect())).toEqual(ids);

  store.release();
  for (const cached of caches) cached.unpersist();
  await expect.poll(() => memory.available).toBe(room);
  expect([memory.evictable.size, spilled()]).toEqual([0, []]);
  data.release();
});

test('every task of every round runs once, and workers join in', async () => {
  const { cells, lanes } = await lanesOver();
  let total = 0;
  // The last cell counts the tasks that workers did.
  for (let round = 1; cells[63] < 20_000; round = (round % 7) + 1) {
    await lanes.run('add', 10, round);
    total += round;
    if (cells[9] !== total) break;
  }
  lanes.close();
  expect([...cells.subarray(0, 11)]).toEqual([...Array(10).fill(total), 0]);
});

test.each([
  ['throws', 0, /a task went wrong/],
  ['dies', 1, /WORKER_FAILED/],
])('a worker that %s fails the round, and the session goes on', async (_, exits, message) => {
  const { lanes } = await lanesOver();
  const forEver = async () => {
    for (;;) await lanes.run('failOnWorker', 10, exits);
  };
  await expect(forEver()).rejects.toThrow(message);
  lanes.close();
  expect((await numbers(10)).summaries).toEqual([2, 2, 2, 2, 2]);
});

test('timers run between rounds, so a signal can stop them', async () => {
  const { lanes } = await lanesOver(AbortSignal.timeout(20));
  const forEver = async () => {
    for (;;) await lanes.run('add', 10, 1);
  };
  await expect(forEver()).rejects.toMatchObject({ name: 'TimeoutError' });
  lanes.close();
});
