// How `to_json` and `to_csv` write a value that holds no others.
import type { ColumnData, FixedColumn } from '../../batch/batch.js';
import { textReader } from '../../display/value-text.js';
import type { ReadOptions } from '../../io/read-options.js';
import { datetimeFormats } from '../../io/values/datetime-formats.js';
import { javaDecimal } from '../../java-number.js';
import type { Settings } from '../../plan/expression.js';
import { MICROS_PER_DAY } from '../../time/calendar.js';
import { patternFormatter } from '../../time/format-pattern.js';
import type { DataType } from '../../types/data-type.js';

export type RowText = (row: number) => string;

/** Gives the text of the rows of a column that are not null. */
export type ScalarText = (column: ColumnData, type: DataType) => RowText;

export function scalarText(options: ReadOptions, settings: Settings): ScalarText {
  const formats = datetimeFormats(options, settings.timeZone);
  const date = patternFormatter(formats.dateFormat ?? 'yyyy-MM-dd');
  const instant = patternFormatter(formats.timestampFormat ?? "yyyy-MM-dd'T'HH:mm:ss.SSSXXXXX");
  const clock = patternFormatter(formats.timestampNTZFormat ?? "yyyy-MM-dd'T'HH:mm:ss.SSS");
  return (column, type) => {
    const stored = (row: number): bigint => BigInt((column as FixedColumn).values[row]);
    if (type.kind === 'date') return (row) => date(stored(row) * MICROS_PER_DAY, 'UTC');
    if (type.kind === 'timestamp') return (row) => instant(stored(row), formats.timeZone!);
    if (type.kind === 'timestamp_ntz') return (row) => clock(stored(row), 'UTC');
    const write = textReader(column, type, { purpose: 'show', settings });
    return type.kind === 'decimal' ? (row) => javaDecimal(write(row)) : write;
  };
}

/** The rows of a list's items that belong to one of its own. */
export function itemRows({ offsets }: { readonly offsets: Int32Array }, row: number): number[] {
  return Array.from({ length: offsets[row + 1] - offsets[row] }, (_, item) => offsets[row] + item);
}
