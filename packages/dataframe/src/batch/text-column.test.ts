import fc from 'fast-check';
import { expect, it } from 'vitest';
import { STRING } from '../types/common-types.js';
import { columnToValues, valueReader } from './read-values.js';
import { columnFromValues } from './write-values.js';

const settings = { seed: 1, numRuns: 40 };

it('writes strings as UTF-8, and reads them back in any order', () => {
  const text = fc.oneof(
    fc.string(),
    fc.string({ unit: 'binary' }),
    fc.string({ minLength: 60, maxLength: 70 }),
  );
  const property = fc.property(fc.array(fc.option(text), { maxLength: 600, size: 'max' }), (values) => {
    const column = columnFromValues(values, STRING);
    expect(Buffer.from(column.bytes).equals(Buffer.from(values.join('')))).toBe(true);
    expect(columnToValues(column, STRING)).toEqual(values);
    const read = valueReader(column, STRING);
    expect([...values.keys()].toReversed().map(read)).toEqual(values.toReversed());
  });
  fc.assert(property, settings);
});

it('refuses a value that is not a string', () => {
  expect(() => columnFromValues(['a', null, 1], STRING)).toThrow('In row 2');
});
