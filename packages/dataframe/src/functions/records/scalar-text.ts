// How `to_json` and `to_csv` write a value that holds no others.
import type { ColumnData, FixedColumn } from '../../batch/batch.js';
import { textReader } from '../../display/value-text.js';
import type { ReadOptions } from '../../io/read/read-options.js';
import { datetimeFormats } from '../../io/values/datetime-formats.js';
import { javaDecimal } from '../../java-number.js';
import type { Settings } from '../../plan/expression.js';
import { MICROS_PER_DAY } from '../../time/calendar.js';
import { patternFormatter } from '../../time/format-pattern.js';
import type { DataType } from '../../types/data-type.js';

const MOST_DAYS_KEPT = 50_000;

export type RowText = (row: number) => string;

/** Gives the text of the rows of a column that are not null. */
export type ScalarText = (column: ColumnData, type: DataType) => RowText;

export function scalarText(options: ReadOptions, settings: Settings): ScalarText {
  const formats = datetimeFormats(options, settings.timeZone);
  const date = patternFormatter(formats.dateFormat ?? 'yyyy-MM-dd');
  const instant = patternFormatter(formats.timestampFormat ?? "yyyy-MM-dd'T'HH:mm:ss.SSSXXXXX");
  const clock = patternFormatter(formats.timestampNTZFormat ?? "yyyy-MM-dd'T'HH:mm:ss.SSS");
  // A table has few different days.
  const days = new Map<number, string>();
  const dayText = (day: number): string => {
    if (days.size >= MOST_DAYS_KEPT) days.clear();
    if (!days.has(day)) days.set(day, date(BigInt(day) * MICROS_PER_DAY, 'UTC'));
    return days.get(day)!;
  };
  return (column, type) => {
    const stored = (row: number): bigint => BigInt((column as FixedColumn).values[row]);
    if (type.kind === 'date') return (row) => dayText((column as FixedColumn<Int32Array>).values[row]);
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
