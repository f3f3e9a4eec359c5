// What recorded answers cannot show: UDFs, caches, files, the places of errors, limits, and the parser under fuzzing.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { functions as F, HibanaError, SparkSession } from '@hibana/dataframe';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';

const spark = SparkSession.builder().master('local[1]').getOrCreate();
afterAll(() => spark.stop());

const pets = spark.createDataFrame(
  [
    [1, 'cat', 4],
    [2, 'cat', 6],
    [3, 'dog', 20],
  ],
  'id int, kind string, weight int',
);
pets.createOrReplaceTempView('pets');

const rowsOf = async (query, args?) => (await spark.sql(query, args)).collectArrays();
const valuesOf = async (query, args?) => (await rowsOf(query, args)).flat();

describe('registered UDFs', () => {
  spark.udf.register('twice', (number) => 2 * number, 'int');

  test('work in every clause, and name their column', async () => {
    const query =
      'SELECT TWICE(id), sum(twice(weight)) FROM pets WHERE twice(id) > 2 GROUP BY twice(id) ORDER BY 1';
    expect((await spark.sql(query)).columns).toEqual(['twice(id)', 'sum(twice(weight))']);
    expect(await valuesOf(query)).toEqual([4, 12, 6, 40]);
    expect(await pets.filter('twice(id) = 2').select(F.expr('twice(weight) AS w')).collect()).toEqual([
      { w: 8 },
    ]);
  });

  test('work inside and around subqueries', async () => {
    expect(await valuesOf('SELECT twice((SELECT max(twice(id)) FROM pets))')).toEqual([12]);
    const heaviest = '(SELECT max(twice(weight)) FROM pets WHERE kind = p.kind)';
    expect(await valuesOf(`SELECT twice(${heaviest}) FROM pets p ORDER BY id`)).toEqual([24, 24, 80]);
    const exists = 'EXISTS (SELECT 1 FROM pets WHERE twice(id) = p.weight)';
    expect(await valuesOf(`SELECT id FROM pets p WHERE ${exists} ORDER BY id`)).toEqual([1, 2]);
  });

  test('say so when they would have to run once for each outer row', async () => {
    const query = 'SELECT id FROM pets p WHERE EXISTS (SELECT 1 FROM pets WHERE twice(id + p.id) = 4)';
    await expect(rowsOf(query)).rejects.toMatchObject({ code: 'UNSUPPORTED_FEATURE' });
  });

  test('hide a built-in of the same name, and are listed', async () => {
    spark.udf.register('soundex', () => 'mine');
    expect(await valuesOf("SELECT soundex('a')")).toEqual(['mine']);
    expect(await valuesOf('SHOW USER FUNCTIONS')).toEqual(['soundex', 'twice']);
  });
});

describe('views', () => {
  function countedView(name) {
    const seen = { rows: 0 };
    const counted = F.udf((id) => (seen.rows++, id), 'int');
    const frame = pets.select(counted('id').as('id'));
    frame.createOrReplaceTempView(name);
    return { seen, frame };
  }

  test.each([
    ['the frame', (frame) => frame.cache()],
    ['the table', () => spark.table('counted').cache()],
    ['the catalog', () => spark.catalog.cacheTable('counted')],
    ['SQL', () => spark.sql('CACHE TABLE counted')],
  ])('read a cache made through %s, in subqueries too', async (_, cache) => {
    const { seen, frame } = countedView('counted');
    await cache(frame);
    expect(spark.catalog.isCached('counted')).toBe(true);
    const query = 'SELECT id FROM counted WHERE id = (SELECT max(id) FROM counted)';
    expect([await valuesOf(query), await valuesOf(query), seen.rows]).toEqual([[3], [3], 3]);
    spark.catalog.uncacheTable('counted');
    await valuesOf('SELECT id FROM counted');
    expect(seen.rows).toBe(6);
    spark.catalog.dropTempView('counted');
  });

  test('are listed by name', () => {
    pets.createGlobalTempView('everywhere');
    expect(spark.catalog.listTables().map(({ name }) => name)).toEqual(['pets']);
    expect(spark.catalog.listTables('global_temp', 'every*')).toMatchObject([
      { name: 'everywhere', namespace: ['global_temp'] },
    ]);
  });

  test('can be files', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'hibana-sql-test-'));
    const path = join(folder, 'a.csv');
    writeFileSync(path, 'n\n7\n');
    await spark.sql('CREATE TEMP VIEW file (n int) USING csv OPTIONS (path :path, header true)', { path });
    expect(await valuesOf('SELECT n FROM file')).toEqual([7]);
    expect(await valuesOf(`SELECT _c0 FROM csv.\`${path}\``)).toEqual(['n', '7']);
    rmSync(folder, { recursive: true });
  });
});

describe('parameters', () => {
  test('may be frames, columns, dates and maps', async () => {
    const query = 'SELECT {p.id}, {heavy} FROM {p} WHERE {p[kind]} = {kind}';
    expect(await rowsOf(query, { p: pets, kind: 'dog', heavy: pets.col('weight').gt(5) })).toEqual([
      [3, true],
    ]);
    const values = [new Date(1234), new Map([['a', 1]]), [1, 2], 2n ** 60n];
    expect(await rowsOf('SELECT ?, ?, ?, ?', { args: values })).toEqual([values]);
  });

  test('and literals and names stay text, whatever they hold', async () => {
    const pieces = fc.constantFrom(
      "'",
      '"',
      '`',
      '\\',
      '--',
      '/*',
      ';',
      '\0',
      '\n',
      '?',
      ':a',
      '$1',
      'é',
      ')',
    );
    const check = async (text) => {
      const quoted = `'${text.replace(/['\\]/g, '\\$&')}'`;
      const name = `\`${text.replaceAll('`', '``')}\``;
      const frame = await spark.sql(`SELECT ${name} FROM (SELECT ? || ${quoted} AS ${name})`, [text]);
      expect(await frame.collect()).toEqual([{ [text]: text + text }]);
    };
    await fc.assert(fc.asyncProperty(fc.string({ unit: pieces, minLength: 1 }), check), {
      seed: 1,
      numRuns: 30,
    });
  });
});

test('an alias that is read again has one value', async () => {
  expect(
    await valuesOf('SELECT bool_and(same) FROM (SELECT uuid() AS u, u = u AS same FROM range(50))'),
  ).toEqual([true]);
});

// Either would take 10^10 steps as a cross product.
test.each([
  'range(1e5) a, range(1e5) b, range(1e5) c WHERE a.id = c.id AND b.id = c.id AND a.id < b.id + 1',
  `range(1e5) a, range(1e5) b WHERE (a.id = b.id AND a.id < 9 AND b.id < 9) OR (a.id = b.id AND
      a.id > 8 AND b.id > 8)`,
])('finds the keys of a join in %s', async (source) => {
  expect(await valuesOf(`SELECT count(*) FROM ${source}`)).toEqual([100_000]);
});

test('EXPLAIN gives the plan, with none of the names that the query used', async () => {
  const [plan] = await valuesOf('EXPLAIN EXTENDED SELECT kind, count(*) FROM pets GROUP BY kind');
  expect(plan).toContain('DuckDB: aggregate');
  expect(plan).not.toMatch(/kind|pets/);
});

test('a comment may come before SET', async () => {
  expect(await valuesOf('-- first\n/* second */ SET my.key = a b')).toEqual(['my.key', 'a b']);
});

test('a hint sets the partitions', async () => {
  const frame = await spark.sql('SELECT /*+ REPARTITION(3) */ * FROM range(9)');
  expect(await frame.rdd.getNumPartitions()).toBe(3);
});

describe('the parser', () => {
  test('says where an error is', async () => {
    await expect(spark.sql('SELECT id,\n  weight +* 2 3\nFROM pets')).rejects.toThrow(
      "[PARSE_SYNTAX_ERROR] Syntax error at or near '2': expected nothing more. (line 2, pos 12)\n\n" +
        '  weight +* 2 3\n------------^^^',
    );
  });

  test.each([
    ['brackets', (count) => `SELECT ${'('.repeat(count)}1${')'.repeat(count)}`],
    ['calls', (count) => `SELECT ${'coalesce('.repeat(count)}1${')'.repeat(count)}`],
    ['sums', (count) => `SELECT 1${' * 1'.repeat(count)}`],
    ['signs', (count) => `SELECT ${'+ '.repeat(count)}1`],
    ['negations', (count) => `SELECT int(${'NOT NOT '.repeat(count / 2)}true)`],
    ['cases', (count) => `SELECT ${'CASE WHEN true THEN '.repeat(count)}1${' END'.repeat(count)}`],
    ['casts', (count) => `SELECT 1${'::int'.repeat(count)}`],
    ['subqueries', (count) => `${'SELECT * FROM ('.repeat(count)}SELECT 1${')'.repeat(count)}`],
    ['unions', (count) => `SELECT 1${' UNION SELECT 1'.repeat(count)}`],
  ])('takes 100 %s, and refuses 10,000', async (_, queryOf) => {
    expect(await valuesOf(queryOf(100))).toEqual([1]);
    await expect(spark.sql(queryOf(10_000))).rejects.toMatchObject({ code: 'FAILED_TO_PARSE_TOO_COMPLEX' });
  });

  test('takes thousands of alternatives', async () => {
    const condition = Array.from({ length: 2000 }, (_, id) => `id = ${id + 3}`).join(' OR ');
    expect(await pets.where(condition).count()).toBe(1);
  });

  const SEEDS = [
    `WITH t ( a , b ) AS ( VALUES ( 1 , 'x' ) , ( 2.5 , NULL ) ) SELECT DISTINCT a , b || 'y' AS c
      FROM t ORDER BY 1 DESC NULLS LAST LIMIT 2 OFFSET 1`,
    `SELECT kind , count ( * ) FILTER ( WHERE id > 1 ) n FROM pets GROUP BY ROLLUP ( kind , id )
      HAVING n BETWEEN 0 AND 9`,
    `SELECT p . * EXCEPT ( id ) , lag ( id ) IGNORE NULLS OVER w FROM pets p LEFT JOIN range ( 3 )
      USING ( id ) WINDOW w AS ( ORDER BY id )`,
    `SELECT sum ( id ) OVER ( PARTITION BY kind ORDER BY id ROWS BETWEEN 1 PRECEDING AND CURRENT
      ROW ) FROM pets TABLESAMPLE ( 50 PERCENT )`,
    `SELECT id FROM pets p WHERE ( id , kind ) NOT IN ( SELECT id , kind FROM pets ) OR EXISTS (
      SELECT 1 FROM pets WHERE id < p . id )`,
    "SELECT * FROM pets PIVOT ( max ( id ) FOR kind IN ( 'cat' AS c , 'dog' ) ) UNPIVOT ( v FOR k IN ( c , dog ) )",
    `SELECT /*+ COALESCE ( 1 ) */ x FROM pets , LATERAL ( SELECT id AS y ) LATERAL VIEW OUTER
      explode ( transform ( array ( 1 ) , v -> v + y ) ) t AS x`,
    `SELECT CASE id WHEN 1 THEN CAST ( kind AS array < int > ) END , - id :: double , TRIM ( BOTH
      'c' FROM kind ) LIKE ANY ( 'a%' ) FROM pets`,
    `SELECT DATE '2020-01-01' + INTERVAL '1 2' DAY TO HOUR , X'1F' , 1e3BD , :p , map ( 1 , 2 ) [ 1
      ] UNION ALL TABLE pets`,
    "CREATE OR REPLACE TEMP VIEW v ( a ) AS SELECT listagg ( kind , '-' ) WITHIN GROUP ( ORDER BY id ) FROM pets ;",
  ].map((query) => query.split(/\s+/));

  const token = fc.oneof(fc.constantFrom(...new Set(SEEDS.flat())), fc.string({ maxLength: 3 }));
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.array(token, { maxLength: 2 }));
  const mutated = fc
    .tuple(fc.constantFrom(...SEEDS), fc.array(edit, { minLength: 1, maxLength: 2 }))
    .map(([seed, edits]) =>
      edits
        .reduce(
          (tokens, [at, removed, added]) => tokens.toSpliced(at % tokens.length, removed, ...added),
          seed,
        )
        .join(' '),
    );

  test('answers any text with a frame or an error that has a condition', async () => {
    let planned = 0;
    const check = async (text) => {
      const outcome = await spark.sql(text, { p: 1 }).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(HibanaError);
      else planned++;
    };
    const text = fc.oneof(
      { arbitrary: mutated, weight: 9 },
      { arbitrary: fc.string({ unit: 'binary' }), weight: 1 },
    );
    await fc.assert(fc.asyncProperty(text, check), { seed: 1, numRuns: 3000 });
    expect(planned).toBeGreaterThan(100);
  });
});
