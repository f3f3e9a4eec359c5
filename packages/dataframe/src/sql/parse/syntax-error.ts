import { ParseException } from '../../errors.js';

/** How much of a long line is shown on each side of the fault. */
const EXCERPT = 60;

/** An error that shows its place in the text. As in Spark, lines count from 1 and positions from 0. */
export function errorAt(text: string, offset: number, code: string, problem: string): ParseException {
  const linesBefore = text.slice(0, offset).split('\n');
  const position = linesBefore.at(-1)!.length;
  const before = linesBefore.at(-1)!.slice(-EXCERPT);
  const [after] = text.slice(offset, offset + EXCERPT).split('\n');
  const place = `(line ${linesBefore.length}, pos ${position})`;
  return new ParseException(
    code,
    `${problem} ${place}\n\n${before}${after}\n${'-'.repeat(before.length)}^^^`,
  );
}
