import { Heap } from '@hibana/dataframe/internal';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as reference from './kernel-reference.js';
import { loadKernels, strideOf } from './kernels.js';
import { digamma, logGamma, trigamma } from './numeric/special.js';

const heap = Heap.allocate(1 << 20);
const runs = { seed: 1, numRuns: 60 };
const VOCAB = 23;

/** Numbers spread evenly over the orders of magnitude. */
const magnitudes = (from, to) => fc.integer({ min: from * 50, max: to * 50 }).map((n) => 10 ** (n / 50));
const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const documents = fc
  .uniqueArray(fc.tuple(fc.nat(VOCAB - 1), magnitudes(-2, 4)), { minLength: 1, selector: ([word]) => word })
  .map((entries) => entries.sort((a, b) => a[0] - b[0]));
const cases = fc.integer({ min: 2, max: 13 }).chain((k) =>
  fc.record({
    k: fc.constant(k),
    rows: listOf(listOf(magnitudes(-3, 4), k), VOCAB),
    counts: listOf(magnitudes(-3, 3), k),
    prior: listOf(magnitudes(-2, 1), k),
    scales: listOf(magnitudes(-6, -1), k),
    entries: documents,
    steps: fc.integer({ min: 1, max: 3 }),
    sharpening: fc.constantFrom(0, 0.5),
    cut: fc.nat(VOCAB),
  }),
);

/** Puts plain arrays into the heap, and takes them out. */
function bench(k, floatBytes) {
  const stride = strideOf(k, floatBytes);
  let free = 1 << 16;
  heap.bytes(free, 1 << 16).fill(0);
  const take = (bytes) => (free += bytes) - bytes;
  return {
    kernels: loadKernels(heap.memory, floatBytes),
    stride,
    take,
    put(rows) {
      const address = take(rows.length * stride);
      rows.forEach((row, index) => heap.floats(floatBytes, address + index * stride, k).set(row));
      return address;
    },
    get: (address, row = 0) => [...heap.floats(floatBytes, address + row * stride, k)],
    putDocument(entries) {
      const count = Math.ceil(entries.length / 4) * 4;
      const record = take(count * (floatBytes + 4));
      heap.floats(floatBytes, record, count).set(entries.map(([, weight]) => weight));
      heap
        .integers(record + count * floatBytes, count)
        .fill(entries.at(-1)[0])
        .set(entries.map(([word]) => word));
      const ratios = take(count * floatBytes);
      const slot = take(32);
      heap.integers(slot, 5).set([record, count, ratios, 0, 0]);
      return { record, count, ratios, slot };
    },
  };
}

function expectClose(actual, expected, relative, absolute = 1e-30) {
  expect(actual).toHaveLength(expected.length);
  const wrong = actual.findIndex(
    (value, at) => !(Math.abs(value - expected[at]) <= relative * Math.abs(expected[at]) + absolute),
  );
  if (wrong >= 0) expect(actual).toEqual(expected);
}

describe.each([
  [4, 2e-5],
  [8, 1e-12],
])('with floats of %i bytes', (floatBytes, tolerance) => {
  test('EM steps, and the words that they add up to, agree with the reference', () => {
    const property = fc.property(
      cases,
      ({ k, rows, counts, prior, scales, entries, steps, sharpening, cut }) => {
        const { kernels, stride, take, put, get, putDocument } = bench(k, floatBytes);
        const { record, count, ratios, slot } = putDocument(entries);
        const [rowsAt, countsAt, priorAt, theta] = [put(rows), put([counts]), put([prior]), take(stride)];
        kernels.refine(
          record,
          count,
          rowsAt,
          stride,
          theta,
          ratios,
          countsAt,
          priorAt,
          put([scales]),
          steps,
          sharpening,
        );
        const splits = reference.refine(entries, rows, { counts, prior, scales, sharpening }, steps);
        expectClose(get(countsAt), reference.columnSums(splits, k), tolerance);

        const [sums, base] = [take(VOCAB * stride), put(rows.toReversed())];
        kernels.scatter(slot, 1, theta, sums, 0, 0, 0, stride, cut, VOCAB);
        kernels.scatter(slot, 1, theta, sums, 0, 0, 0, stride, 0, cut);
        kernels.blend(rowsAt, rowsAt, sums, base, priorAt, stride, 0.25, 1000, 0, VOCAB);
        rows.forEach((row, word) => {
          const split = splits[entries.findIndex((entry) => entry[0] === word)];
          const target = (topic) => prior[topic] + rows.at(-1 - word)[topic] + 1000 * (split?.[topic] ?? 0);
          const blended = row.map((old, topic) => 0.75 * old + 0.25 * target(topic));
          expectClose(get(rowsAt, word), blended, tolerance);
          expect(Math.max(...get(sums, word))).toBe(0);
        });
      },
    );
    fc.assert(property, runs);
  });
});

test("a short document's step, and the words that it adds up to, agree with the reference", () => {
  const property = fc.property(cases, ({ k, rows, counts, prior, scales, entries, cut }) => {
    const { kernels, stride, take, put, get, putDocument } = bench(k, 4);
    const { record, count, ratios, slot } = putDocument(entries);
    const [rowsAt, countsAt, priorAt, scalesAt] = [rows, [counts], [prior], [scales]].map(put);
    const [theta, parts, owns, sums] = [stride, stride, 4 * count, VOCAB * stride].map(take);
    kernels.refineShort(
      record,
      count,
      rowsAt,
      stride,
      theta,
      ratios,
      countsAt,
      priorAt,
      scalesAt,
      owns,
      parts,
    );
    const splits = reference.refineShort(entries, rows, { counts, prior, scales });
    expectClose(get(countsAt), reference.columnSums(splits, k), 1e-4);

    heap.integers(slot, 5)[4] = owns;
    kernels.scatter(slot, 1, theta, sums, rowsAt, priorAt, scalesAt, stride, 0, cut);
    kernels.scatter(slot, 1, theta, sums, rowsAt, priorAt, scalesAt, stride, cut, VOCAB);
    entries.forEach(([word], entry) => {
      expectClose(
        get(sums, word).map((sum, topic) => sum * rows[word][topic]),
        splits[entry],
        1e-4,
      );
    });
  });
  fc.assert(property, runs);
});

test('exp(E[log beta]) agrees with the reference from tiny counts to huge ones', () => {
  const property = fc.property(listOf(magnitudes(-3, 16), 5), magnitudes(0, 3), (counts, factor) => {
    const { kernels, stride, put, get } = bench(5, 8);
    const offsets = counts.map((count) => digamma(count * factor + 1));
    const at = put([counts]);
    kernels.expectTopics(at, at, stride, put([offsets]), 0, 1);
    const expected = counts.map((count, topic) => Math.exp(digamma(count) - offsets[topic]));
    expectClose(get(at), expected, 1e-8, 1e-145);
    expect(heap.doubles(at, 6)[5]).toBe(0);
  });
  fc.assert(property, { ...runs, numRuns: 300 });
});

test('variational inference agrees with the reference', () => {
  const property = fc.property(cases, ({ k, rows, counts, prior, entries, steps }) => {
    const { kernels, stride, take, put, get, putDocument } = bench(k, 8);
    const { record, count, ratios } = putDocument(entries);
    const start = counts.map((value) => value + 0.1);
    const [gamma, theta, pull] = [put([start]), take(stride), take(stride)];
    kernels.infer(record, count, put(rows), stride, theta, ratios, pull, gamma, put([prior]), k, steps ** 3);
    const expected = reference.infer(entries, rows, prior, start, steps ** 3);
    expectClose(get(gamma), expected, 1e-6);
    expectClose(get(theta), reference.expExpectation(expected), 1e-4, 1e-40);
  });
  fc.assert(property, runs);
});

test("the fast optimizer's tallies agree with the reference", () => {
  const property = fc.property(cases, ({ k, rows, counts, prior, scales, entries }) => {
    const { kernels, stride, take, put, get, putDocument } = bench(k, 4);
    const { record, count, ratios } = putDocument(entries);
    const [countsAt, priorAt, theta, tally] = [put([counts]), put([prior]), take(stride), take(2 * stride)];
    kernels.addTables(tally, countsAt, priorAt, stride);
    const tables = counts.map((value, topic) => reference.tables(value, prior[topic]));
    expectClose([...heap.doubles(tally, k)], tables, 0.04);

    kernels.refine(record, count, put(rows), stride, theta, ratios, countsAt, priorAt, put([scales]), 1, 0);
    const tokens = entries.reduce((total, [, weight]) => total + weight, 0);
    const expected = reference.logLikelihood(entries, rows, get(theta));
    expectClose([kernels.logLikelihood(record, count, ratios)], [expected], 0, 1e-4 * tokens);
  });
  fc.assert(property, runs);
});

test('the special functions have their known values', () => {
  const euler = 0.5772156649015329;
  expectClose([1, 0.5, 21].map(digamma), [-euler, -euler - 2 * Math.LN2, 55835135 / 15519504 - euler], 1e-12);
  expectClose([1, 0.5].map(trigamma), [Math.PI ** 2 / 6, Math.PI ** 2 / 2], 1e-12);
  expectClose([0.5, 6, 14].map(logGamma), [Math.sqrt(Math.PI), 120, 6227020800].map(Math.log), 1e-12);
});
