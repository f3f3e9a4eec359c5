// The steps that end an RDD in a frame or in files.
import type { Batch } from '../batch/batch.js';
import { compressorFor } from '../io/write/text-bytes.js';
import { batchFromRows } from '../batch/write-values.js';
import { describeValue } from '../describe-value.js';
import { HibanaError } from '../errors.js';
import { isVector } from '../linalg/vector.js';
import type { Loose } from '../loose.js';
import { inferSchema, inferType, isRowLike } from '../session/infer-schema.js';
import type { StructType } from '../types/data-type.js';
import type { Operation } from './step.js';

/** Where a schema has one column, a bare value is a row. */
export function asRows(elements: readonly unknown[], schema: StructType): readonly unknown[] {
  return schema.fields.length === 1
    ? elements.map((value) => (isRowLike(value) ? value : [value]))
    : elements;
}

export function elementsToBatch(elements: readonly unknown[], schema: StructType): Batch {
  return batchFromRows(asRows(elements, schema), schema, (row, path, problem, code) => {
    const place = `In the element ${describeValue(elements[row])}${path && `, field \`${path}\``}`;
    return new HibanaError(code, `${place}: ${problem}. Correct the value or the schema.`);
  });
}

function inferredType(elements: readonly unknown[]): string {
  return (elements.some(isRowLike) ? inferSchema(elements) : inferType(elements, 'value')).json();
}

/** A few elements from which the same types are inferred as from all, so that the driver need see no others. */
function typeWitnesses(elements: readonly unknown[]): unknown[] {
  const witnesses = elements.slice(0, 1);
  const wanted = inferredType(elements);
  let known = inferredType(witnesses);
  const widens = (start: number, end: number): boolean =>
    inferredType([...witnesses, ...elements.slice(start, end)]) !== known;
  for (let start = 1; known !== wanted; start++) {
    let end = elements.length;
    while (end - start > 1) {
      const middle = (start + end) >>> 1;
      if (widens(start, middle)) end = middle;
      else start = middle;
    }
    witnesses.push(elements[start]);
    known = inferredType(witnesses);
  }
  return witnesses;
}

function jsonForm(this: Loose, key: string, value: Loose): unknown {
  // A vector's `value` is already what its `toJSON` gave.
  if (typeof value === 'bigint' || isVector(this[key])) return String(this[key]);
  if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
  return value instanceof Map || value instanceof Set || ArrayBuffer.isView(value)
    ? [...(value as Loose)]
    : value;
}

function lineOf(element: unknown): string {
  if (element instanceof Date) return element.toISOString();
  const isComposite = typeof element === 'object' && !isVector(element);
  return isComposite ? JSON.stringify(element, jsonForm) : String(element ?? null);
}

export const OUTPUT_OPERATIONS = {
  typeWitnesses,
  asSingleField: (elements) => elements.map((element) => [element]),
  async textFile(elements, { args: { codec } }) {
    const content = Buffer.from(elements.map((element) => `${lineOf(element)}\n`).join(''));
    return [(await compressorFor(codec))(content)];
  },
} satisfies Record<string, Operation>;
