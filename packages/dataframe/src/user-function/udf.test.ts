import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { functions as F, SparkSession, StructType, IntegerType, Vectors } from '@hibana/dataframe';
import { tableFromArrays } from 'apache-arrow';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';

const spark = SparkSession.builder().master('local[2]').getOrCreate();
const sc = spark.sparkContext;
afterAll(() => spark.stop());

const module = new URL('./fixtures/functions.js', import.meta.url);
const people = spark.createDataFrame(
  [
    ['ann', 3],
    ['bob', 4],
    [null, 5],
    ['ann', 6],
  ],
  'name string, age int',
);
const valuesOf = async (column) => (await people.select(column).collectArrays()).map(([value]) => value);

function explained(df) {
  const printed = [];
  const spies = [vi.spyOn(console, 'log'), vi.spyOn(process.stdout, 'write')];
  for (const spy of spies) spy.mockImplementation((text) => printed.push(text));
  df.explain();
  for (const spy of spies) spy.mockRestore();
  return printed.join('\n');
}

describe('a UDF', () => {
  it('gives one answer wherever it runs, and explains the driver', async () => {
    const titles = new Map([['ann', 'Dr']]);
    const shared = sc.broadcast(titles);
    const titled = (name) => titles.get(name);
    const onDriver = F.udf(titled)('name');
    const onWorkers = [
      F.udf(titled, 'string', { captures: { titles } })('name'),
      F.udf(async (name) => shared.value.get(name), 'string', { captures: { shared } })('name'),
    ];
    for (const column of [onDriver, ...onWorkers])
      expect(await valuesOf(column)).toEqual(['Dr', null, null, 'Dr']);
    expect(explained(people.select(onDriver))).toContain('uses `titles`');
    expect(explained(people.select(onWorkers))).not.toContain('driver');
    shared.destroy();
    expect(() => shared.value).toThrow('destroyed');
  });

  it('may be imported by the workers', async () => {
    expect(await valuesOf(F.udf({ module, export: 'isOnWorker' }, 'boolean')())).toEqual([
      true,
      true,
      true,
      true,
    ]);
    await expect(valuesOf(F.udf({ module, export: 'absent' })())).rejects.toThrow('Its exports are: ');
  });

  it('takes its type in any form, and nests in expressions', async () => {
    const pair = z.object({ name: z.string().nullable(), ages: z.array(z.int32()) });
    expect((await valuesOf(F.udf((name, age) => [name, [age]], pair)('name', 'age')))[0]).toEqual({
      name: 'ann',
      ages: [3],
    });
    expect(
      (await valuesOf(F.udf((n) => ({ n }), new StructType().add('n', new IntegerType()))('age')))[0],
    ).toEqual({ n: 3 });
    const spike = F.udf((at) => Vectors.sparse(9, [at], [1]), 'vector', { captures: { Vectors } });
    const strongest = F.udf((vector) => vector.argmax(), 'int').asNondeterministic();
    const kept = people.where(strongest(spike(F.col('age').plus(1))).gt(5));
    expect(await kept.select('age').collectArrays()).toEqual([[5], [6]]);
  });

  it('reports a throw and a wrong type, and the session lives on', async () => {
    const shout = (name) => name.toUpperCase();
    await expect(valuesOf(F.udf(shout)('name'))).rejects.toMatchObject({
      code: 'FAILED_EXECUTE_UDF',
      message: expect.stringMatching(
        /`shout` failed on the row \(null\), number 2\.\nTypeError: .*\n +at .*user-function/,
      ),
    });
    await expect(valuesOf(F.udf(() => Promise.reject('no'))('age'))).rejects.toThrow(
      /\(3\), number 0\.\nIt threw 'no'/,
    );
    await expect(valuesOf(F.udf((age) => age / 3, 'int')('age'))).rejects.toThrow(
      /declared to return int, but returned 1\.33+ for .*\(4\)/,
    );
    const late = spark.range(3000).select(F.udf((id) => (id === 2500 ? 'x' : id), 'int')('id'));
    await expect(late.collect()).rejects.toThrow("returned 'x' for the row (2500), number 2500");
    expect(() => F.udf('shout')).toThrow('NOT_CALLABLE');
    expect(await people.count()).toBe(4);
  });

  it('adds to accumulators from workers and from the driver', async () => {
    const total = sc.accumulator(0);
    const seen = sc.accumulator(new Set(), { addInPlace: (set, name) => set.add(name) });
    const note = (name, age) => (total.add(age), seen.add(name), name);
    await valuesOf(F.udf(note, 'string', { captures: { total, seen } })('name', 'age'));
    expect([total.value, [...seen.value]]).toEqual([18, ['ann', 'bob', null]]);
    await valuesOf(F.udf(note)('name', 'age'));
    await people.foreach((row) => total.add(row.age), { captures: { total } });
    await people.foreachPartition((rows) => total.add(rows.length));
    expect(total.value).toBe(18 * 3 + 4);
    await expect(people.foreach(() => total.value, { captures: { total } })).rejects.toThrow('on the driver');
  });

  it('is one expression wherever it is applied, unless it is nondeterministic or its captures change', async () => {
    const parity = F.udf((age) => age % 2, 'int');
    const groups = people.groupBy(parity('age')).agg(parity('age').plus(10).as('key'));
    expect((await groups.collect()).map(({ key }) => key).toSorted()).toEqual([10, 11]);
    const draw = F.udf(() => Math.random(), 'double').asNondeterministic();
    expect(await valuesOf(draw().equalTo(draw()))).toEqual([false, false, false, false]);
    const offsets = [1];
    const shifted = F.udf((age) => age + offsets[0], 'int', { captures: { offsets } });
    const before = shifted('age');
    offsets[0] = 5;
    expect(await valuesOf(shifted('age').minus(before))).toEqual([4, 4, 4, 4]);
  });

  it('can be registered', async () => {
    const next = spark.udf.register('next', (age) => age + 1, 'int');
    expect(await people.select(next('age')).take(1)).toEqual([{ 'next(age)': 4 }]);
    expect(people.select(spark.udf.register('again', next)('age')).columns).toEqual(['again(age)']);
    expect(() => spark.udf.register('typed', next, 'string')).toThrow('CANNOT_SPECIFY_RETURN_TYPE_FOR_UDF');
  });

  it('runs under tsx, prints from the workers, and lets the script end', async () => {
    const script = fileURLToPath(new URL('./fixtures/script.mts', import.meta.url));
    // The root's tsconfig would send the import to the source, where the workers' modules are not built.
    const env = {
      ...process.env,
      TSX_TSCONFIG_PATH: fileURLToPath(new URL('./fixtures/tsconfig.json', import.meta.url)),
    };
    const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', script], { env });
    expect(stdout.trim().split('\n')).toEqual(['0', '2', '4', 'map', 'range', 'total 6']);
  });
});

describe('Arrow', () => {
  it('carries a frame out and back', async () => {
    const table = await people.toArrow();
    expect([...table.getChild('age')]).toEqual([3, 4, 5, 6]);
    expect(await spark.createDataFrame(table).collect()).toEqual(await people.collect());
    expect(await spark.createDataFrame(table, 'who string, years double').first()).toEqual({
      who: 'ann',
      years: 3,
    });
  });

  it('maps partitions', async () => {
    expect(
      await people.mapInArrow((batches) => batches.map((batch) => batch.slice(1, 2)), 'age bigint').collect(),
    ).toEqual([{ age: 4 }]);
    const doubled = people.mapInArrow({ module, export: 'doubleAges' }, 'age int');
    expect(await doubled.collectArrays()).toEqual([[6], [8], [10], [12]]);
    await expect(people.mapInArrow(() => [1], 'age int').collect()).rejects.toThrow('returned 1');
  });

  it('maps groups', async () => {
    const sum = ([name], table) =>
      tableFromArrays({
        name: [name ?? '?'],
        total: [
          table
            .getChild('age')
            .toArray()
            .reduce((a, b) => a + b),
        ],
      });
    const totals = people.groupBy('name').applyInArrow(sum, 'name string, total double');
    expect(Object.fromEntries(await totals.collectArrays())).toEqual({ ann: 9, bob: 4, '?': 5 });
    const firsts = people
      .groupBy(F.col('age').mod(2))
      .applyInArrow((table) => table.slice(0, 1), people.schema);
    expect(await firsts.count()).toBe(2);
  });

  it('keeps a group whole across batches', async () => {
    const size = (table) => tableFromArrays({ size: Int32Array.of(table.numRows) });
    const numbers = spark.range(250_000);
    const sizesBy = async (...keys) =>
      (
        await numbers
          .groupBy(...keys)
          .applyInArrow(size, 'size int')
          .collectArrays()
      ).flat();
    expect(await sizesBy(F.col('id').geq(10), F.col('id').geq(200_000))).toEqual([10, 199_990, 50_000]);
    expect(await sizesBy()).toEqual([250_000]);
  });
});
