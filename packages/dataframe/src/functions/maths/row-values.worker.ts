// Columns whose values depend only on where a row lies.
import { fixedColumn } from '../../batch/batch.js';
import type { ColumnData } from '../../batch/batch.js';
import { columnFromValues } from '../../batch/write-values.js';
import type { BatchFunction, BatchPlace } from '../../stage/partition-stage.js';
import { STRING } from '../../types/common-types.js';
import { XorShift } from './xorshift.js';

export interface DrawArgs {
  readonly seed: bigint;
  /** Of a random string. */
  readonly length?: number;
}

/** Each block of rows has its own generator, so that a batch can start anywhere. The first block's is Spark's. */
const BLOCK_ROWS = 16_384;
const BLOCK_SEED_STEP = 0x9e3779b97f4a7c15n;
const ALPHANUMERICS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

function oneColumn(make: (rowCount: number, place: BatchPlace) => ColumnData): BatchFunction {
  return ({ rowCount }, place) => ({ rowCount, columns: [make(rowCount, place)] });
}

function fillByDrawing<Value>(
  values: { [row: number]: Value; length: number },
  firstRow: number,
  seed: bigint,
  draw: (random: XorShift) => Value,
): void {
  const end = firstRow + values.length;
  for (let block = Math.floor(firstRow / BLOCK_ROWS); block * BLOCK_ROWS < end; block++) {
    const random = new XorShift(seed + BigInt(block) * BLOCK_SEED_STEP);
    const blockEnd = Math.min(end, (block + 1) * BLOCK_ROWS);
    for (let row = block * BLOCK_ROWS; row < blockEnd; row++) {
      const value = draw(random);
      if (row >= firstRow) values[row - firstRow] = value;
    }
  }
}

function doubles(seed: bigint, draw: (random: XorShift) => number): BatchFunction {
  return oneColumn((rowCount, { firstRow }) => {
    const values = new Float64Array(rowCount);
    fillByDrawing(values, firstRow!, seed, draw);
    return fixedColumn(values);
  });
}

function strings(seed: bigint, draw: (random: XorShift) => string): BatchFunction {
  return oneColumn((rowCount, { firstRow }) => {
    const values = Array.from<string>({ length: rowCount });
    fillByDrawing(values, firstRow!, seed, draw);
    return columnFromValues(values, STRING);
  });
}

export const rand = ({ seed }: DrawArgs): BatchFunction => doubles(seed, (random) => random.nextDouble());

export const randn = ({ seed }: DrawArgs): BatchFunction => doubles(seed, (random) => random.nextGaussian());

export function randstr({ seed, length = 0 }: DrawArgs): BatchFunction {
  return strings(seed, (random) => {
    let text = '';
    while (text.length < length) text += ALPHANUMERICS[Math.abs(random.nextInt() % ALPHANUMERICS.length)];
    return text;
  });
}

export function uuid({ seed }: DrawArgs): BatchFunction {
  const bytes = Buffer.alloc(16);
  return strings(seed, (random) => {
    for (let at = 0; at < bytes.length; at += 4) bytes.writeInt32BE(random.nextInt(), at);
    // Version 4, variant 1.
    bytes[6] = (bytes[6] & 0x0f) | 0x40;
    bytes[8] = (bytes[8] & 0x3f) | 0x80;
    const hex = bytes.toString('hex');
    return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${hex.slice(12, 16)}-${hex.slice(16, 20)}-${hex.slice(20)}`;
  });
}

export function monotonically_increasing_id(): BatchFunction {
  return oneColumn((rowCount, { firstRow }) =>
    fixedColumn(new BigInt64Array(rowCount).map((_, row) => BigInt(firstRow! + row))),
  );
}

export function spark_partition_id(): BatchFunction {
  return oneColumn((rowCount, { partition }) => fixedColumn(new Int32Array(rowCount).fill(partition)));
}
