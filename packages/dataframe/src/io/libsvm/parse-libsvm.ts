import { describeValue } from '../../describe-value.js';
import type { ReadLimits } from '../read/limits.js';
import { forEachLine } from '../text/lines.js';
import { parseDouble, plainDouble, shortInteger } from '../values/number-text.js';
import { checkRecordSize, RecordError } from '../values/parse-mode.js';

const [SPACE, HASH, COLON] = Buffer.from(' #:');

/** Row `i` has the indices and values from `offsets[i]` to `offsets[i + 1]`. Indices count from 0. */
export interface LabeledRows {
  readonly labels: number[];
  readonly offsets: number[];
  readonly indices: number[];
  readonly values: number[];
}

function malformed(bytes: Buffer, start: number, end: number, problem: string): RecordError {
  const item = describeValue(bytes.toString('utf8', start, Math.min(end, start + 200)));
  return new RecordError('MALFORMED_LIBSVM_RECORD', `${item} ${problem}.`, start);
}

function numberAt(bytes: Buffer, start: number, end: number): number | undefined {
  const plain = plainDouble(bytes, start, end);
  return Number.isNaN(plain) ? parseDouble(bytes.toString('utf8', start, end)) : plain;
}

function addFeature(rows: LabeledRows, bytes: Buffer, start: number, end: number, numFeatures: number): void {
  let colon = start;
  while (colon < end && bytes[colon] !== COLON) colon++;
  const index = shortInteger(bytes, start, colon);
  const value = colon < end ? numberAt(bytes, colon + 1, end) : undefined;
  if (Number.isNaN(index) || value === undefined) {
    throw malformed(bytes, start, end, 'is not a feature. Write index:value, such as 3:0.5');
  }
  const previous = rows.indices.length > rows.offsets.at(-1)! ? rows.indices.at(-1)! + 1 : 0;
  if (index <= previous) throw malformed(bytes, start, end, 'is out of order. Indices start at 1 and ascend');
  if (index > numFeatures) {
    throw malformed(
      bytes,
      start,
      end,
      `is beyond the last feature, ${numFeatures}. Check the option numFeatures`,
    );
  }
  rows.indices.push(index - 1);
  rows.values.push(value);
}

function addLine(
  rows: LabeledRows,
  bytes: Buffer,
  lineStart: number,
  lineEnd: number,
  numFeatures: number,
): void {
  let hasLabel = false;
  for (let at = lineStart; at < lineEnd && bytes[at] !== HASH; at++) {
    if (bytes[at] <= SPACE) continue;
    const start = at;
    while (at < lineEnd && bytes[at] > SPACE) at++;
    if (hasLabel) {
      addFeature(rows, bytes, start, at, numFeatures);
      continue;
    }
    const label = numberAt(bytes, start, at);
    if (label === undefined)
      throw malformed(bytes, start, at, 'is not a label. Start each line with one number');
    rows.labels.push(label);
    hasLabel = true;
  }
  if (hasLabel) rows.offsets.push(rows.indices.length);
}

/** Parses lines of the form `label index:value index:value # comment`. */
export function parseLibsvm(bytes: Buffer, numFeatures: number, limits?: ReadLimits): LabeledRows {
  const rows: LabeledRows = { labels: [], offsets: [0], indices: [], values: [] };
  forEachLine(bytes, undefined, (start, end) => {
    checkRecordSize(start, end, limits);
    addLine(rows, bytes, start, end, numFeatures);
  });
  return rows;
}
