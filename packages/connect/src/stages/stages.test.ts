import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { HibanaError } from '@hibana/dataframe/internal';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { stageFailure } from './relay-reports.js';
import { partitionCount, shareOut } from './share-out.js';
import { CodeFiles, NLP_LIBRARIES } from './shipping/code-files.js';
import { makeParcel, openParcel } from './shipping/parcel.js';

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'hibana-shipping-')));
afterAll(() => rmSync(folder, { recursive: true }));

function write(files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

test('a module is shipped with the files that it names, and its libraries whole, each once', () => {
  const store = 'node_modules/.store/a/node_modules';
  write({
    'package.json': '{}',
    'secret.txt': '',
    'src/unused.js': '',
    'src/data.txt': '',
    'src/main.js': `import a from 'a/deep.js'; import fs from 'node:fs'; const other = require("./other");
      new URL('data.txt', import.meta.url); await import('not-installed');`,
    'src/other.js': "import './main.js';",
    [`${store}/a/package.json`]: '{ "dependencies": { "@scope/b": "1" }, "devDependencies": { "c": "1" } }',
    [`${store}/a/deep.js`]: '',
    [`${store}/a/deep.d.ts`]: '',
    [`${store}/@scope/b/package.json`]: '{}',
    [`${store}/c/package.json`]: '{}',
  });
  symlinkSync(join(folder, store, 'a'), join(folder, 'node_modules/a'), 'junction');
  const files = new CodeFiles();
  const taken = () => files.take().map(({ path }) => relative(folder, path).replaceAll('\\', '/'));
  files.addModule(join(folder, 'src/main.js'));
  expect(taken().toSorted()).toEqual([
    `${store}/@scope/b/package.json`,
    `${store}/a/deep.js`,
    `${store}/a/package.json`,
    'node_modules/a',
    'package.json',
    'src/data.txt',
    'src/main.js',
    'src/other.js',
  ]);
  files.addModule(join(folder, 'src/other.js'));
  expect(taken()).toEqual([]);
});

test('executors get every library that the annotators load', () => {
  const { dependencies } = JSON.parse(
    readFileSync(new URL('../../../nlp/package.json', import.meta.url), 'utf8'),
  );
  // zod is bundled.
  expect(NLP_LIBRARIES).toEqual(Object.keys(dependencies).filter((name) => !/^(@hibana|zod)/.test(name)));
});

test("a parcel's large arrays travel as files, and come back as they were", () => {
  const value = {
    small: Int32Array.of(1),
    large: new Float64Array(101).fill(0.5).subarray(1),
    text: Buffer.alloc(300, 'x'),
  };
  const files = [];
  const parcel = makeParcel(value, (bytes) =>
    bytes.length >= 300 ? String(files.push(bytes) - 1) : undefined,
  );
  expect(files.map(({ length }) => length)).toEqual([800, 300]);
  expect(openParcel(parcel, (name) => files[name])).toEqual(value);
});

test('pieces are shared out evenly, each once, as runs unless they are dealt', () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 100 }), { minLength: 1, maxLength: 200 });
  const property = fc.property(sizes, fc.integer({ min: 1, max: 8 }), fc.boolean(), (given, count, dealt) => {
    const pieces = given.map((bytes, index) => ({ bytes, rows: 1, index }));
    const shares = shareOut(pieces, count, dealt);
    expect(dealt ? shares.flat().toSorted((a, b) => a.index - b.index) : shares.flat()).toEqual(pieces);
    const total = (share) => share.reduce((sum, { bytes }) => sum + bytes, 0);
    expect(Math.max(...shares.map(total))).toBeLessThanOrEqual(total(pieces) / count + 100);
  });
  fc.assert(property, { seed: 1 });
});

test('training has no more partitions than cores or than are worthwhile, unless they would be too large', () => {
  const countFor = (bytes, worthwhile) =>
    partitionCount([{ rows: 1, bytes }], 8, { worthwhilePartitions: () => worthwhile });
  expect([countFor(1, 0.2), countFor(1, 3.7), countFor(1, 100), countFor(10 * 2 ** 30, 1)]).toEqual([
    1, 3, 8, 20,
  ]);
});

test.each([
  ["Traceback (most recent call last):\nModuleNotFoundError: No module named 'pyarrow'", 'PYARROW_NOT_FOUND'],
  ['Lost task 0.3: java.io.IOException: Cannot run program "python3": error=2', 'PYTHON_NOT_FOUND'],
])('an executor that lacks a part says what to install', async (text, code) => {
  const failure = await stageFailure(new HibanaError('SPARK_ERROR', text), async () => '');
  expect(failure).toMatchObject({ code, message: expect.stringContaining("pip install 'pyarrow") });
});
