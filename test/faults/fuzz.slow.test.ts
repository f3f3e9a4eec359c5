// Whatever a parser is given, it gives a result or a HibanaError. FUZZ_RUNS and FUZZ_SEED make a longer search.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { functions as F, HibanaError, SparkSession } from 'hibana';
import { afterAll, describe, expect, it, vi } from 'vitest';
import { nameMatcher } from '../../packages/dataframe/src/io/files/glob.js';
import { javaRegex } from '../../packages/dataframe/src/regex/index.js';
import { patternFormatter } from '../../packages/dataframe/src/time/format-pattern.js';
import { patternParser } from '../../packages/dataframe/src/time/parse-pattern.js';
import { temporaryFolder } from '../folders/temporary-folder.js';

const numRuns = Number(process.env.FUZZ_RUNS ?? 60);
const seed = Number(process.env.FUZZ_SEED ?? 7);
const root = temporaryFolder('fuzz');
const spark = SparkSession.builder().master('local[1]').getOrCreate();
vi.spyOn(console, 'error').mockImplementation(() => {});
vi.setConfig({ testTimeout: 30_000 + 100 * numRuns });

afterAll(() => spark.stop());

/** The sources that are imported directly have their own copy of the error classes. */
function isRefusal(error) {
  return (
    error instanceof HibanaError ||
    (error.name.endsWith('Exception') && error.message.startsWith(`[${error.code}]`))
  );
}

async function survive(parse, input) {
  try {
    await parse(input);
  } catch (error) {
    if (!isRefusal(error)) throw error;
  }
}

function fuzz(inputs, parse, times = 1) {
  const property = fc.asyncProperty(inputs, (input) => survive(parse, input));
  return fc.assert(property, { seed, numRuns: times * numRuns });
}

const soup = (parts, joint = '') =>
  fc.array(fc.constantFrom(...parts), { maxLength: 30, size: 'max' }).map((some) => some.join(joint));

/** Sound input with a few places replaced, which gets further into a parser than noise does. */
const mutated = (samples, parts) =>
  fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom('', ...parts)), { maxLength: 3 }),
    )
    .map(([sample, edits]) =>
      edits.reduce((text, [place, length, part]) => {
        const at = place % (text.length + 1);
        return text.slice(0, at) + part + text.slice(at + length);
      }, sample),
    );

async function readAll(format, content, options = {}) {
  const path = join(root, 'input');
  writeFileSync(path, typeof content === 'string' ? Buffer.from(content, 'latin1') : content);
  return (await spark.read.format(format).load(path, options)).collectArrays();
}

const BYTES = [
  '\n',
  '\r',
  '\0',
  ' ',
  '\t',
  '\xff',
  '\xe9',
  '\xef\xbb\xbf',
  '\xff\xfe',
  '\xc3\xa9',
  '\\',
  '"',
  "'",
];
const VALUES = [
  '1',
  '-',
  '.',
  'e999',
  '99999999999999999999',
  'a',
  'true',
  'NaN',
  '2020-01-31',
  ' 25:61:00',
  '+9999999',
];
const flags = (...names) =>
  fc.record(
    {
      ...Object.fromEntries(names.map((name) => [name, fc.boolean()])),
      mode: fc.constantFrom('PERMISSIVE', 'DROPMALFORMED', 'FAILFAST'),
      schema: fc.constantFrom(
        undefined,
        undefined,
        'a int, b date, c decimal(5,2), d timestamp, _corrupt_record string',
      ),
    },
    { requiredKeys: [] },
  );

describe('files', () => {
  it('CSV', () => {
    const text = soup([...BYTES, ...VALUES, ',', ',', ';', '|', '\n', '""', 'sep=', 'id']);
    const options = flags('detect', 'header', 'inferSchema', 'multiLine', 'ignoreLeadingWhiteSpace');
    return fuzz(fc.tuple(text, options), ([content, given]) => readAll('csv', content, given), 2);
  });

  it('JSON', () => {
    const parts = [...BYTES, ...VALUES, ...'{}[]:,', '\\ud800', '/*', '"__proto__":', 'null'];
    const samples = [
      '{"a":1,"b":"2020-01-31","c":[1.5,{"d":null}]}\n{"a":"x","c":[]}',
      '[\n{"a": {"b": [[1]]}},\n{"d": 1e3}]',
    ];
    const options = flags('detect', 'multiLine', 'allowComments', 'prefersDecimal', 'inferTimestamp');
    const text = fc.oneof(soup(parts), mutated(samples, parts));
    return fuzz(fc.tuple(text, options), ([content, given]) => readAll('json', content, given), 2);
  });

  it('libsvm', () => {
    const text = mutated(
      ['1 1:0.5 7:2\n0 3:1 # note\n'],
      [...BYTES, ...VALUES, ':', '2147483647', '4294967297'],
    );
    return fuzz(text, (content) => readAll('libsvm', content));
  });

  const workbook = (name) =>
    readFileSync(new URL(`../../packages/dataframe/src/io/excel/fixtures/${name}`, import.meta.url));
  const parts = unzipSync(workbook('report.xlsx'));
  const SHEET = 'xl/worksheets/sheet2.xml';
  const withPart = (name, xml, level: 0 | 9 = 0) =>
    zipSync({ ...parts, [name]: Buffer.from(xml) }, { level });

  it("a workbook's XML", () => {
    const markup = [
      ...'<>/"=&',
      ...VALUES,
      '<!--',
      '<![CDATA[',
      '&#xFFFFFF;',
      '<c r="XFD9"><v>1</v></c>',
      ' t="s"',
      '</row>',
    ];
    const edited = fc
      .constantFrom(
        SHEET,
        SHEET,
        'xl/workbook.xml',
        'xl/styles.xml',
        'xl/sharedStrings.xml',
        'xl/_rels/workbook.xml.rels',
      )
      .chain((name) =>
        mutated([Buffer.from(parts[name]).toString()], markup).map((xml) => withPart(name, xml)),
      );
    return fuzz(fc.tuple(edited, flags('detect', 'inferSchema')), ([bytes, given]) =>
      readAll('excel', bytes, given),
    );
  });

  it.each(['report.xlsx', 'xlwt.xls'])('the bytes of %s', (name) => {
    const sound = workbook(name);
    const edits = fc.array(fc.tuple(fc.nat(sound.length - 1), fc.constantFrom(0, 1, 0x7f, 0xff)), {
      maxLength: 6,
    });
    return fuzz(fc.noBias(edits), (changes) => {
      const bytes = Buffer.from(sound);
      for (const [at, byte] of changes) bytes[at] = byte;
      return readAll('excel', bytes, { inferSchema: true });
    });
  });

  it('refuses entities, deep XML and a part that inflates too far', async () => {
    const entities = '<!DOCTYPE a [<!ENTITY b "&c;&c;">]><worksheet>&b;</worksheet>';
    await expect(readAll('excel', withPart(SHEET, entities))).rejects.toThrow('XML_ENTITIES');
    await expect(readAll('excel', withPart(SHEET, '<a>'.repeat(5000)))).rejects.toThrow('nests over 1000');
    const bomb = Buffer.from(withPart(SHEET, ' '.repeat(100_000), 9));
    // In the archive's directory, an entry's inflated size stands 22 bytes before its name.
    const sizeAt = bomb.lastIndexOf(SHEET) - 22;
    bomb.writeUInt32LE(2 ** 31, sizeAt);
    await expect(readAll('excel', bomb)).rejects.toThrow(/EXPANSION_LIMIT.*maxExpansionRatio/);
    bomb.writeUInt32LE(10, sizeAt);
    await expect(readAll('excel', bomb)).rejects.toThrow('INVALID_WORKBOOK');
  });
});

describe('languages', () => {
  const frame = spark.createDataFrame([[1, 'x', [1]]], 'a int, s string, xs array<int>');
  frame.createOrReplaceTempView('t');

  it('globs', () => fuzz(soup([...'*?[]{},^!-\\az/😀']), (glob) => nameMatcher(glob).test('a-z'), 5));

  it('SQL', () => {
    const words =
      `select from where t a s xs ( ) , * . ' " \` - / 1 1e999 1.5bd [ ] -> as join on with case when end in
      over by group null not interval '1' day cast /* date x'f' \\ : ? < lateral values`.split(/\s+/);
    const samples = [
      'select a, count(*) as n from t where s like "x%" and a in (1, 2) group by a having n > 0 order by 1 limit 3',
      'with u as (table t) select filter(xs, x -> x > 1)[0], sum(a) over (order by a rows 1 preceding) from u',
      "select case when a > 1 then cast(s as decimal(5, 2)) end, date '2020-01-31' + interval '1' day from t",
      'select * from t lateral view explode(xs) e as x join (values (1)) v(b) on a = b',
    ];
    const text = fc.oneof(
      soup(words, ' '),
      mutated(
        samples,
        words.map((word) => ` ${word} `),
      ),
    );
    return fuzz(text, (sql) => spark.sql(sql), 5);
  });

  it('DDL', () => {
    const words = [
      ..."<>(),:`'",
      'a',
      'int',
      'array',
      'struct',
      'map',
      'decimal',
      '99',
      'interval',
      'day',
      'to',
      'not',
    ];
    const samples = [
      "a map<string, struct<b: array<decimal(5, 2)>>> not null comment 'c', d interval day to hour",
    ];
    return fuzz(
      fc.oneof(soup(words, ' '), mutated(samples, words)),
      (ddl) => spark.createDataFrame([], ddl),
      5,
    );
  });

  it('regular expressions', () => {
    const parts = [
      ...'()[]{}|*+?^$.\\-&,a1😀',
      '(?',
      '(?i)',
      '(?<n>',
      '(?<=',
      '\\p{L}',
      '\\Q',
      '\\x{',
      '\\k<n>',
      '{2,',
      '99999999999',
    ];
    const samples = ['(?i)(?<n>a|[b-d&&[^c]]){2,3}+\\k<n>(?<!\\d)\\Q.\\E\\x{1F600}$'];
    return fuzz(
      fc.oneof(soup(parts), mutated(samples, parts)),
      (pattern) => javaRegex(pattern).test('a1 a'),
      10,
    );
  });

  it('time patterns', () => {
    const pattern = soup([..."yMdHhmsSaEXxZzVODQG[]' -:(\\", 'yyyy', 'MM', 'SSSSS']);
    return Promise.all([
      fuzz(
        pattern.map((text) => text.slice(0, 12)),
        (text) => patternParser(text)('2020-01-31 12'),
        5,
      ),
      fuzz(
        pattern.map((text) => text.slice(0, 12)),
        patternFormatter,
        5,
      ),
    ]);
  });

  const nested = (opening, core, closing, depth = 20_000) =>
    opening.repeat(depth) + core + closing.repeat(depth);
  it.each([
    ['brackets', () => F.expr(nested('(', '1', ')'))],
    ['calls', () => F.expr(nested('abs(', '1', ')'))],
    ['signs', () => F.expr(nested('- ', '1', ''))],
    ['negations', () => F.expr(nested('not ', 'true', ''))],
    ['sums', () => frame.selectExpr(nested('', 'a', ' + 1'))],
    ['casts', () => frame.selectExpr(nested('', 'a', '::int'))],
    ['indexing', () => frame.selectExpr(nested('', 'xs', '[0]'))],
    ['subqueries', () => spark.sql(nested('select * from (', 'select 1', ')'))],
    ['joins', () => spark.sql(`select 1 from ${nested('(', 't', ')')}`)],
    ['types in SQL', () => F.expr(`cast(null as ${nested('array<', 'int', '>')})`)],
    ['DDL', () => spark.createDataFrame([], `a ${nested('array<', 'int', '>')}`)],
    ['groups', () => javaRegex(nested('(', 'a', ')'))],
    ['sets', () => javaRegex(nested('[', 'a', ']'))],
    ['braces', () => nameMatcher(nested('{', 'a', '}'))],
    ['optional parts', () => patternParser(nested('[', 'y', ']'))],
    ['JSON', () => readAll('json', `{"a":${nested('[', '1', ']')}}`, { mode: 'FAILFAST' })],
  ])('refuses very deep %s', async (_, parse) => {
    await expect(async () => parse()).rejects.toSatisfy(isRefusal);
  });

  it('reads JSON that nests as deep as is allowed', async () => {
    expect(await readAll('json', nested('{"a":', '1', '}', 999))).toHaveLength(1);
  });

  it('matches a glob of many stars at once', () => {
    expect(nameMatcher(`${'*a'.repeat(30)}b`).test('a'.repeat(200))).toBe(false);
    expect(nameMatcher('{x*y*,*a?*[0-9]*.csv}').test('aab.a1.csv')).toBe(true);
  });
});
