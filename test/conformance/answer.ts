/** What a case gave. A column reads `name: type`, with `!` after a type that cannot be null. */
export type Answer =
  | { columns: string[]; rows: string[][]; ordered?: boolean }
  | { value: unknown }
  | { error: string | null; message?: string };

const FRACTION = /-?\d+\.\d+(?:E-?\d+)?/g;

function closeEnough(left: number, right: number, tolerance: number): boolean {
  if (left === 0 || right === 0) return Object.is(left, right);
  return Math.abs(left - right) <= tolerance * Math.abs(left);
}

function sameCell(expected: string, actual: string, column: string): boolean {
  if (expected === actual) return true;
  const type = column.slice(column.lastIndexOf(': '));
  if (!/double|float/.test(type) || expected.replace(FRACTION, '#') !== actual.replace(FRACTION, '#'))
    return false;
  const actualNumbers = actual.match(FRACTION)!.map(Number);
  const tolerance = type.includes('float') ? 1e-6 : 1e-12;
  return expected
    .match(FRACTION)!
    .every((text, index) => closeEnough(Number(text), actualNumbers[index], tolerance));
}

function sameValue(expected: unknown, actual: unknown): boolean {
  if (typeof expected === 'number' && typeof actual === 'number') return closeEnough(expected, actual, 1e-12);
  if (typeof expected !== 'object' || typeof actual !== 'object' || !expected || !actual)
    return expected === actual;
  const actualValues = Object.values(actual);
  return (
    String(Object.keys(expected)) === String(Object.keys(actual)) &&
    Object.values(expected).every((value, index) => sameValue(value, actualValues[index]))
  );
}

function sorted(rows: string[][]): string[][] {
  return rows
    .map((row) => JSON.stringify(row))
    .toSorted()
    .map((row) => JSON.parse(row));
}

/** How Hibana's answer differs from Spark's, or undefined if it does not. */
export function difference(spark: Answer, hibana: Answer): string | undefined {
  const contrast = (expected: unknown, actual: unknown): string =>
    `Spark:  ${JSON.stringify(expected)}\nHibana: ${JSON.stringify(actual)}`;
  if ('error' in spark && 'error' in hibana) {
    const agrees = hibana.error !== null && (spark.error === null || spark.error === hibana.error);
    return agrees ? undefined : contrast(spark, hibana);
  }
  if ('value' in spark && 'value' in hibana)
    return sameValue(spark.value, hibana.value) ? undefined : contrast(spark.value, hibana.value);
  if (!('rows' in spark && 'rows' in hibana)) return contrast(spark, hibana);
  const { columns } = spark;
  if (!sameValue(columns, hibana.columns)) return contrast(columns, hibana.columns);
  const [expected, actual] = [spark.rows, hibana.rows].map((rows) => (spark.ordered ? rows : sorted(rows)));
  if (expected.length !== actual.length) return contrast(expected, actual);
  const wrong = [...expected.keys()].filter(
    (row) => !expected[row].every((cell, index) => sameCell(cell, actual[row][index], columns[index])),
  );
  return wrong.length === 0
    ? undefined
    : contrast(
        wrong.map((row) => expected[row]),
        wrong.map((row) => actual[row]),
      );
}
