import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, it } from 'vitest';
import { readFileBytes } from './file-bytes.js';
import { listFiles } from './list-files.js';

const root = mkdtempSync(join(tmpdir(), 'hibana list [1]-'));
afterAll(() => rmSync(root, { recursive: true }));

function write(name, content = name) {
  mkdirSync(dirname(join(root, name)), { recursive: true });
  writeFileSync(join(root, name), content);
  return join(root, name);
}

for (const name of 'a/1.txt a/2.txt a/3.csv a/_SUCCESS a/.crc a/in/4.txt b/1.txt b/[1].txt'.split(' '))
  write(name);

async function names(paths, options) {
  const files = await listFiles(paths, options);
  return files.map(({ path }) => relative(root, path).replaceAll(sep, '/')).join(' ');
}

describe('listFiles', () => {
  it.each([
    ['a', 'a/1.txt a/2.txt a/3.csv'],
    ['a/*', 'a/1.txt a/2.txt a/3.csv a/in/4.txt'],
    ['?/1.*', 'a/1.txt b/1.txt'],
    ['a/[1-2].???', 'a/1.txt a/2.txt'],
    ['a/[!1].*', 'a/2.txt a/3.csv'],
    ['{b/1,a/{2,in/4},b/1}.txt', 'a/2.txt a/in/4.txt b/1.txt'],
    ['b/[1].txt', 'b/[1].txt'],
    ['a/_SUCCESS', 'a/_SUCCESS'],
  ])('reads %s as %s', async (pattern, expected) => {
    expect(await names([join(root, pattern)])).toBe(expected);
  });

  it('takes file URLs, lists with commas, a name filter and nested folders', async () => {
    expect(await names([`${pathToFileURL(root)}/a/*.csv`])).toBe('a/3.csv');
    expect(await names([`${root}/b/1.txt,${root}/a/{1,2}.txt`], { commaSeparated: true })).toBe(
      'b/1.txt a/1.txt a/2.txt',
    );
    expect(await names([join(root, 'a')], { recursive: true, nameGlob: '{1,4}*' })).toBe(
      'a/1.txt a/in/4.txt',
    );
  });

  it('names what it cannot list', async () => {
    await expect(listFiles([join(root, 'a', '*.json')])).rejects.toThrow(/PATH_NOT_FOUND.*\*\.json/);
    await expect(listFiles([join(root, '{a')])).rejects.toThrow(/never closed/);
    await expect(listFiles(['abfs://bucket/key'])).rejects.toThrow(/abfs:\/\//);
    await expect(listFiles([''])).rejects.toThrow(/not a path/);
  });
});

describe('readFileBytes', () => {
  it('gunzips, and refuses a cut-off file and other compressions', async () => {
    expect(String(await readFileBytes(write('z/whole.gz', gzipSync('text'))))).toBe('text');
    await expect(readFileBytes(write('z/cut.gz', gzipSync('text').subarray(0, 15)))).rejects.toThrow(
      /cut\.gz/,
    );
    await expect(readFileBytes(write('z/other.zst'))).rejects.toThrow(/UNSUPPORTED_FEATURE/);
  });
});
