import {
  columnFromValues,
  columnToValues,
  javaRegex,
  javaSplit,
  parseType,
  STRING,
} from '@hibana/dataframe/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { removeStopWords } from '../kernels/tokens.js';
import { ByteInterner } from './byte-interner.js';
import { ByteStrings } from './byte-strings.js';
import { lowercaseColumn } from './lowercase.js';
import { countTerms, TermCounts } from './term-counts.js';
import { decodeTerms, encodeTerms } from './terms.js';
import { charClassScanner, regexScanner } from './token-scanners.js';

const tricky = fc.constantFrom(..."  \t\n,.'aabcZ09_éΣσİȺK中😀𐐀\u00a0\u0301");
const text = fc.string({
  unit: fc.oneof({ arbitrary: tricky, weight: 9 }, fc.string({ unit: 'binary', maxLength: 1 })),
});
const texts = fc.array(text);
const check = (property) => fc.assert(property, { seed: 7, numRuns: 100 });

test('the interner numbers strings in order of first sight, as it grows', () => {
  const interner = new ByteInterner();
  const words = Array.from({ length: 5000 }, (_, index) => Buffer.from(index ? index.toString(7) : ''));
  const ids = words.map((_, index) => index);
  expect(words.map((word) => interner.intern(word, 0, word.length))).toEqual(ids);
  expect(words.map((word) => interner.intern(word, 0, word.length))).toEqual(ids);
  expect(interner.find(Buffer.from('x10x'), 1, 3)).toBe(7);
  expect(interner.find(Buffer.from('8'), 0, 1)).toBe(-1);
});

test('lowercasing bytes is lowercasing strings', () => {
  check(
    fc.property(texts, (rows) => {
      expect(columnToValues(lowercaseColumn(encodeTerms(rows)), STRING)).toEqual(
        rows.map((row) => row.toLowerCase()),
      );
    }),
  );
});

test('every character of the Basic Multilingual Plane has its own lower case', () => {
  const chars = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit).toWellFormed());
  const rows = [...chars, ...chars.slice(0, 128).map((char) => char.repeat(5))];
  const lower = columnToValues(lowercaseColumn(encodeTerms(rows)), STRING);
  expect(rows.filter((row, index) => lower[index] !== row.toLowerCase())).toEqual([]);
});

test('removing stop words from bytes is filtering strings', () => {
  const ending = fc.string({ unit: fc.constantFrom(...'aAkK\u212aIıİéÉΣ\0'), maxLength: 2 });
  const word = fc
    .tuple(fc.constantFrom('', 'the', 'SEVENxx', 'eightxxx'), ending)
    .map((parts) => parts.join(''));
  const documents = fc.array(fc.array(fc.option(word), { maxLength: 30 }));
  const rule = fc.record({
    stopWords: fc.array(word, { maxLength: 60, size: 'max' }),
    caseSensitive: fc.boolean(),
    locale: fc.constantFrom('en', 'en', 'tr'),
  });
  const type = parseType('array<string>');
  check(
    fc.property(documents, rule, (rows, { stopWords, caseSensitive, locale }) => {
      const fold = (term) => (caseSensitive ? term : term?.toLocaleLowerCase(locale));
      const expected = rows.map((terms) => terms.filter((term) => !stopWords.map(fold).includes(fold(term))));
      const remove = removeStopWords({ stopWords, caseSensitive, locale });
      const { columns } = remove({ rowCount: rows.length, columns: [columnFromValues(rows, type)] });
      expect(columnToValues(columns[0], type)).toEqual(expected);
    }),
  );
});

function scanned(scan, rows) {
  const { bytes, offsets } = encodeTerms(rows);
  const tokens = new ByteStrings(0, 0);
  const ends = rows.map((_, row) => {
    scan(bytes, offsets[row], offsets[row + 1], tokens);
    return tokens.count;
  });
  const all = decodeTerms(tokens.toColumn());
  return ends.map((end, row) => all.slice(ends[row - 1] ?? 0, end));
}

test.each([
  ['\\s', true, 0, true],
  ['\\s+', true, 1, true],
  ['\\W', true, 3, true],
  ['[^\\p{L}]+', true, 2, true],
  ['\\p{L}+', false, 0, true],
  ['[a-c]{2,}', false, 1, true],
  ['\\S{2,}', false, 1, false],
  ['\\s+', true, 0, false],
  ['\\s*', true, 0, false],
  ['', true, 1, false],
  ['\\w', false, 1, false],
  ['a+?', false, 1, false],
  ['\\b\\w*|😀', false, 0, false],
])('tokens by %j, gaps %s, at least %i long', (pattern, gaps, minTokenLength, isSimple) => {
  const rule = { pattern, gaps, minTokenLength };
  const scanners = [regexScanner(rule), charClassScanner(rule)].filter(Boolean);
  expect(scanners).toHaveLength(isSimple ? 2 : 1);
  const regex = javaRegex(pattern, 'g');
  check(
    fc.property(texts, (rows) => {
      const pieces = rows.map((row) => (gaps ? javaSplit(row, regex) : (row.match(regex) ?? [])));
      const expected = pieces.map((tokens) => tokens.filter((token) => token.length >= minTokenLength));
      for (const scan of scanners) expect(scanned(scan, rows)).toEqual(expected);
    }),
  );
});

test('the commonest terms do not depend on the batches', () => {
  const batches = fc.array(fc.array(fc.array(fc.string({ unit: tricky, maxLength: 2 }))));
  check(
    fc.property(batches, fc.integer({ min: 1, max: 9 }), fc.nat(3), (given, limit, least) => {
      const counts = new TermCounts();
      const interner = new ByteInterner();
      for (const documents of given) {
        let end = 0;
        const offsets = Int32Array.of(0, ...documents.map((terms) => (end += terms.length)));
        counts.add(countTerms(offsets, encodeTerms(documents.flat()), interner));
      }
      const documents = given.flat();
      const total = (term) => documents.flat().filter((other) => other === term).length;
      const expected = [...new Set(documents.flat())]
        .filter((term) => documents.filter((terms) => terms.includes(term)).length >= least)
        .map((term) => ({ term, count: total(term) }))
        .sort((a, b) => b.count - a.count || Buffer.from(a.term).compare(Buffer.from(b.term)));
      const found = decodeTerms(counts.commonest(limit, least, Infinity).terms);
      expect(found).toEqual(expected.slice(0, limit).map(({ term }) => term));
    }),
  );
});
