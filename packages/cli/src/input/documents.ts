import { functions as F, type DataFrame, type SparkSession } from '@hibana/dataframe';
import { CommandError } from '../failure.js';
import type { Flags } from '../flags.js';
import { report } from '../terminal.js';
import { distinctNames } from './column-names.js';
import { describeTable } from './describe-input.js';
import { nameOf, type InputFile } from './input-files.js';
import { key, readTables, type Table } from './read-tables.js';
import { CORRUPT_RECORD, textColumnOf, type SampleRows } from './text-column.js';

/** All input as one table of strings. */
export interface Documents {
  readonly names: readonly string[];
  /** For each name, its column in `frame`. */
  readonly keys: readonly string[];
  readonly textName: string;
  readonly textKey: string;
  readonly frame: DataFrame;
  /** Some of the texts. */
  readonly sample: readonly string[];
}

interface ReadTable extends Table {
  readonly textPlace: number;
  readonly texts: readonly string[];
}

const SAMPLE_ROWS = 400;
const WIDEST_WRAPPED_LINE = 100;
const SENTENCE_END = /[\p{Sentence_Terminal}:…][\p{Pe}\p{Pf}"']*$/u;

/** Paragraphs end with a sentence and their other lines do not, where the lines of a list all end alike. */
function breaksWithinSentences(lines: readonly string[]): boolean {
  const endingShare = (isLast: boolean): number => {
    const some = lines.filter((line, at) => line.trim() && !lines[at + 1]?.trim() === isLast);
    return some.filter((line) => SENTENCE_END.test(line.trimEnd())).length / some.length;
  };
  return endingShare(false) < 0.5 && endingShare(true) > endingShare(false);
}

/** Whether a text is a list of documents, and not prose whose lines were broken to fit a page. */
function hasDocumentLines(text: string): boolean {
  const lines = text.trim().split(/\r\n?|\n/);
  const lengths = lines.map((line) => line.trimEnd().length).filter(Boolean);
  const width = lengths.toSorted((left, right) => left - right)[Math.floor(0.9 * lengths.length)];
  const fullLines = lengths.filter((length) => length >= 0.85 * width).length;
  const hasParagraphs = lines.length - lengths.length > lines.length / 50;
  const isEven = width <= WIDEST_WRAPPED_LINE && fullLines > lengths.length / 2;
  const isWrapped = hasParagraphs && isEven && breaksWithinSentences(lines);
  return lengths.length > 1 && !isWrapped;
}

async function sampleOf({ frame }: Table): Promise<SampleRows> {
  return frame.limit(SAMPLE_ROWS).collectArrays();
}

/** The table, and the text column of all others under the name of the first's. Other columns meet by name. */
function united(tables: readonly ReadTable[]): Documents {
  const textName = tables[0].names[tables[0].textPlace];
  const ownNames = tables.map(({ names, textPlace }) =>
    distinctNames(names.toSpliced(textPlace, 1), [textName]).toSpliced(textPlace, 0, textName),
  );
  const names = [...new Set(ownNames.flat())];
  const frames = tables.map(({ frame }, table) => {
    const places = names.map((name) => ownNames[table].indexOf(name));
    const columns = places.map((place) => (place < 0 ? F.lit(null).cast('string') : F.col(key(place))));
    return frame.select(columns.map((column, place) => column.as(key(place))));
  });
  return {
    names,
    keys: names.map((_, place) => key(place)),
    textName,
    textKey: key(names.indexOf(textName)),
    frame: frames.reduce((all, frame) => all.union(frame)),
    sample: tables.flatMap(({ texts }) => texts),
  };
}

export interface ReadingHints {
  /** The text column to prefer. */
  readonly textName?: string;
  /** Whether a lone text file may be a list of documents. */
  readonly mayBeLines: boolean;
}

/** Reads the files, and says on standard error how. */
export async function readDocuments(
  spark: SparkSession,
  files: readonly InputFile[],
  flags: Flags,
  hints: ReadingHints,
): Promise<Documents & { readonly isByLine: boolean }> {
  const tables: ReadTable[] = [];
  for (const table of await readTables(spark, files, flags)) {
    const sample = await sampleOf(table);
    const isLoneText = files.length === 1 && table.format === 'text' && flags.format === undefined;
    if (isLoneText && hints.mayBeLines && hasDocumentLines(sample[0].at(-1) ?? '')) {
      return readDocuments(spark, [{ ...files[0], format: 'lines' }], flags, hints);
    }
    report(`Input: ${describeTable(table)}`);
    if (sample.length === 0) continue;
    const textPlace = textColumnOf(table, sample, flags['text-column'], hints.textName);
    if (!['text', 'lines'].includes(table.format)) report(`Text column: ${table.names[textPlace]}`);
    if (table.names.includes(CORRUPT_RECORD)) {
      report(
        `Warning: Some lines are not valid JSON. They are kept, with no text, in the column ${CORRUPT_RECORD}.`,
      );
    }
    tables.push({ ...table, textPlace, texts: sample.map((row) => row[textPlace] ?? '').filter(Boolean) });
  }
  if (tables.length === 0)
    throw new CommandError(`There are no documents in ${nameOf(files[0].path)}: it has no rows.`);
  return { ...united(tables), isByLine: tables[0].format === 'lines' };
}
