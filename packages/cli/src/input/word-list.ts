import type { SparkSession } from '@hibana/dataframe';
import { fullPath, pathExists } from '@hibana/dataframe/internal';
import { CommandError } from '../failure.js';

/** The text of the file that a flag names, in whatever encoding it was saved. */
export async function readListFile(spark: SparkSession, flag: string, path: string): Promise<string> {
  if (!/^https?:/i.test(path) && !(await pathExists(fullPath(path)))) {
    throw new CommandError(`The file for --${flag} does not exist: ${fullPath(path)}. Check its spelling.`);
  }
  const read = await spark.read.options({ wholetext: true, detect: true }).text(path);
  return (await read.collect()).map(({ value }) => value).join('\n');
}

/** Words on lines or between commas. A line that starts with `#` is a comment. */
export function stopWordsIn(text: string): string[] {
  return text.replace(/^\s*#.*/gm, '').match(/[\p{L}\p{M}]+/gu) ?? [];
}

/** Terms in a JSON array, on lines or between commas: whichever gives `count` of them, or else comes nearest. */
export function termsIn(text: string, count: number): string[] {
  const body = text.replace(/[\r\n]+$/, '');
  const readings = [body.split(/\r\n?|\n/), body.replace(/,$/, '').split(/,\s*/)];
  try {
    const parsed: unknown = JSON.parse(body);
    if (Array.isArray(parsed)) return parsed.map(String);
  } catch {
    // It is a plain list.
  }
  const distance = (terms: readonly string[]): number => Math.abs(terms.length - count);
  return readings.toSorted((left, right) => distance(left) - distance(right))[0];
}
