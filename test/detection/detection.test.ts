import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { SparkSession } from 'hibana';
import { afterAll, expect, test, vi } from 'vitest';
import { fileWriter, temporaryFolder } from '../folders/temporary-folder.js';
import { bytesOf, savedTables, textOf } from './saved-tables.js';

// For a longer search: HIBANA_DETECTION_RUNS=5000 npx vitest run test/detection --testTimeout 0
const numRuns = Number(process.env.HIBANA_DETECTION_RUNS ?? 300);
const write = fileWriter(temporaryFolder('detection'));
const spark = SparkSession.builder().master('local[1]').getOrCreate();
const warn = vi.spyOn(console, 'error').mockImplementation(() => {});
afterAll(() => spark.stop());

async function outcomeOf(path, options) {
  warn.mockClear();
  try {
    const frame = await spark.read.csv(path, { detect: true, ...options });
    return { read: [frame.columns, ...(await frame.collectArrays())], message: warn.mock.calls.join() };
  } catch (error) {
    if (error.code !== 'FAILED_READ_FILE.AMBIGUOUS_FORMAT') throw error;
    return { message: error.message };
  }
}

/** The options that say how the table was saved. */
function optionsOf({ names, rows, encoding, sep, quoting, declaresSep }) {
  return {
    encoding,
    header: names !== undefined,
    sep: rows[0].length > 1 || declaresSep ? sep : '\x01',
    quote: quoting === 'never' ? '' : '"',
    escape: quoting === 'backslash' ? '\\' : '"',
    multiLine: rows.flat().some((cell) => cell?.includes('\n')),
  };
}

/** Its bytes are those of a standard CSV file with other values, so that no reader could tell. */
function passesForStandard({ rows, title, quoting }) {
  const cells = [...title, ...rows].flat();
  const withQuotes = cells.filter((cell) => cell?.includes('"'));
  if (quoting === 'backslash') return withQuotes.length === 0 && cells.some((cell) => cell?.includes('\\'));
  return (
    quoting === 'never' && withQuotes.length > 0 && withQuotes.every((cell) => /^"([^"]|"")*"$/.test(cell))
  );
}

test('a table is read right, or a message names the options with which it is', async () => {
  const counts = { all: 0, quiet: 0 };
  const property = fc.asyncProperty(savedTables, async (table) => {
    fc.pre(!passesForStandard(table));
    const path = write('table.csv', bytesOf(table));
    const expected = [table.names ?? table.rows[0].map((_, place) => `_c${place}`), ...table.rows];
    const options = {};
    let outcome = await outcomeOf(path, options);
    counts.all++;
    if (outcome.message === '') counts.quiet++;
    while (!isDeepStrictEqual(outcome.read, expected)) {
      const named = [...outcome.message.matchAll(/the option (\w+)/g)].map(([, name]) => name);
      const fresh = named.filter((name) => !(name in options));
      if (fresh.length === 0) break;
      for (const name of fresh) options[name] = optionsOf(table)[name];
      outcome = await outcomeOf(path, options);
    }
    // No option says where a title ends.
    if (table.title.length > 0 && outcome.message.includes('could be a title')) return;
    expect(outcome.read, `${outcome.message}\n${textOf(table)}`).toEqual(expected);
  });
  await fc.assert(property, { seed: 1, numRuns });
  // A warning for every file would pass too.
  expect(counts.quiet / counts.all).toBeGreaterThan(0.85);
});
