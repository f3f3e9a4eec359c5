// The rules for Windows and macOS, tried on any system.
import { mkdirSync, symlinkSync } from 'node:fs';
import { join, win32 } from 'node:path';
import { SparkSession } from '@hibana/dataframe';
import { describe, expect, test, vi } from 'vitest';
import { temporaryFolder } from '../../../../../test/folders/temporary-folder.js';
import { localSpellings } from './local-path.js';
import { fileUrl, slashedPath } from '../scan/file-url.js';
import { readingOf } from '../storage/local-tree.js';
import { isRemote } from '../storage/remote-path.js';
import { renamePatiently } from '../storage/rename-patiently.js';

const folder = temporaryFolder('systems');

describe('on Windows', () => {
  test.each([
    ['c:\\data\\a b.csv', 'C:\\data\\a b.csv'],
    ['C:/data/a b.csv', 'C:\\data\\a b.csv'],
    ['file:/C:/data/a b.csv', 'C:\\data\\a b.csv'],
    ['file://C:/data/a b.csv', 'C:\\data\\a b.csv'],
    [new URL('file:///c:/data/a%20b.csv'), 'C:\\data\\a b.csv'],
    [new URL('file://server/share/a.csv'), '\\\\server\\share\\a.csv'],
    ['\\\\server\\share\\a.csv', '\\\\server\\share\\a.csv'],
  ])('%s is %s', (given, path) => {
    expect(isRemote(given)).toBe(false);
    expect(win32.resolve(localSpellings(given, 'win32').at(-1))).toBe(path);
  });

  test.each([
    ['C:\\data\\a b.csv', 'file:///C:/data/a%20b.csv'],
    ['\\\\server\\share\\a.csv', 'file:////server/share/a.csv'],
  ])('the names that are shown for %s can be read again', (path, url) => {
    expect(fileUrl(path, win32)).toBe(url);
    expect(win32.resolve(localSpellings(url, 'win32').at(-1))).toBe(path);
    expect(win32.resolve(localSpellings(`file:${slashedPath(path, win32)}`, 'win32')[0])).toBe(path);
  });

  test.each([
    ['C:\\data\\202?\\*.{csv,tsv}', 'C:\\', 'data/202?/*.{csv,tsv}'],
    ['C:/data\\*.csv', 'C:\\', 'data/*.csv'],
    ['\\\\server\\share\\*.csv', '\\\\server\\share\\', '*.csv'],
  ])('%s is a glob from %s', (given, root, glob) => {
    expect(readingOf(given, win32)).toMatchObject({ root, glob });
  });

  function failing(times, code) {
    return vi.fn(() => {
      if (times-- > 0) throw Object.assign(new Error(code), { code });
    });
  }

  test('a rename waits for a file that is open, and then says what to do', () => {
    const rename = failing(2, 'EBUSY');
    renamePatiently('a', join(folder, 'b'), 'win32', rename);
    expect(rename).toHaveBeenCalledTimes(3);

    const wait = vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
    expect(() => renamePatiently('a', join(folder, 'b'), 'win32', failing(99, 'EPERM'))).toThrow(/Close the/);
    wait.mockRestore();
  });

  test.each([
    ['win32', 'EPERM', folder],
    ['win32', 'ENOENT', join(folder, 'b')],
    ['linux', 'EPERM', join(folder, 'b')],
  ])('no rename waits on %s for %s that lasts', (platform, code, target) => {
    expect(() => renamePatiently('a', target, platform, failing(1, code))).toThrow(code);
  });
});

test('the working folder is not overwritten through a link above it, as /tmp is on macOS', async () => {
  const working = join(folder, 'private', 'work');
  mkdirSync(working, { recursive: true });
  symlinkSync(join(folder, 'private'), join(folder, 'link'), 'junction');
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(working);
  const writer = SparkSession.builder().getOrCreate().range(1).write.mode('overwrite');
  await expect(writer.json(join(folder, 'link', 'work'))).rejects.toThrow(/would delete the working folder/);
  cwd.mockRestore();
});
