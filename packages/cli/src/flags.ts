// The commands and their flags, for the parser and for the help.
import { UsageError } from './failure.js';

export interface Flag<Value = unknown> {
  /** What the help calls its value. A switch has none. */
  readonly value?: string;
  readonly help: string;
  parse(text: string, name: string): Value;
}

function invalid(name: string, expected: string, text: string): UsageError {
  return new UsageError(`--${name} must be ${expected}, not "${text}".`);
}

function wholeNumber(least: number, most: number, orElse: string = ''): Flag<number>['parse'] {
  return (text, name) => {
    if (/^-?\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw invalid(name, `a whole number from ${least} to ${most}${orElse}`, text);
  };
}

function oneOf<const Choice extends string>(...choices: Choice[]): Flag<Choice>['parse'] {
  return (text, name) => {
    const choice = choices.find((each) => each === text.toLowerCase());
    if (choice === undefined) throw invalid(name, `one of ${choices.join(', ')}`, text);
    return choice;
  };
}

const asGiven = (text: string): string => text;
const on = (): boolean => true;

export const FLAGS = {
  'text-column': { value: 'NAME', help: 'The column that has the text (default: detected)', parse: asGiven },
  k: {
    value: 'N|auto',
    help: 'The number of topics, or auto to search for it (default: up to 20, by size)',
    parse: (text, name) =>
      text === 'auto' ? ('auto' as const) : wholeNumber(2, 10_000, ', or auto')(text, name),
  },
  language: { value: 'L', help: 'A code or an English name: de, German (default: detected)', parse: asGiven },
  'stop-words': {
    value: 'FILE',
    help: 'More words to leave out, on lines or between commas',
    parse: asGiven,
  },
  seed: {
    value: 'N',
    help: 'Another seed gives other topics (default: 1)',
    parse: wholeNumber(-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
  },
  terms: {
    value: 'N',
    help: 'The terms to show for each topic (default: 10)',
    parse: wholeNumber(1, 1_000_000),
  },
  top: { value: 'N', help: 'The most documents to show (default: 10)', parse: wholeNumber(1, 1_000_000) },
  vocabulary: {
    value: 'PATH',
    help: "The model's terms in order: a file, or a saved CountVectorizerModel",
    parse: asGiven,
  },
  out: { value: 'DIR', help: 'Where to write. Without it, nothing is written', parse: asGiven },
  force: { help: 'Replace an earlier output; other files stay', parse: on },
  json: { help: 'Print JSON, and nothing else, on standard output', parse: on },
  conf: {
    value: 'KEY=VALUE',
    help: 'A setting, as of S3 or HDFS. It may be given again',
    parse: (text) => {
      const [, key, value] = /^([\w.-]+)=(.*)$/s.exec(text) ?? [];
      // The text is not repeated, since it may be a secret.
      if (key === undefined) throw new UsageError('--conf must be KEY=VALUE, such as fs.s3a.endpoint=URL.');
      return { [key]: value };
    },
  },
  format: {
    value: 'F',
    help: 'csv, excel, json, parquet, arrow, wikipedia, text (a document a file) or lines',
    parse: oneOf('csv', 'excel', 'json', 'parquet', 'arrow', 'wikipedia', 'text', 'lines'),
  },
  encoding: { value: 'E', help: 'Such as utf-8, windows-1252 or gbk', parse: asGiven },
  separator: {
    value: 'S',
    help: 'Of a CSV file: such as ";" or tab',
    parse: (text) => (['tab', '\\t'].includes(text) ? '\t' : text),
  },
  header: { value: 'yes|no', help: "Whether a table's first row has names", parse: oneOf('yes', 'no') },
  sheet: { value: 'NAME', help: 'The sheet of an Excel workbook', parse: asGiven },
} satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;
export type Flags = { readonly [Name in FlagName]?: ReturnType<(typeof FLAGS)[Name]['parse']> };

/** What overrides the detection of how input is read. */
export const READING_FLAGS: readonly FlagName[] = ['format', 'encoding', 'separator', 'header', 'sheet'];

export interface CommandSpec {
  /** Its arguments, as the help shows them. Those in brackets may be left out. */
  readonly operands: readonly string[];
  readonly summary: string;
  readonly details: string;
  readonly flags: readonly FlagName[];
  readonly examples: readonly string[];
}

export const COMMAND_SPECS = {
  topics: {
    operands: ['INPUT...'],
    summary: 'Find the topics of some documents',
    details: `INPUT is a folder of text files, or CSV, TSV, Excel, JSON lines, Parquet or a
Wikipedia dump, as a path, a glob or a URL. The format, encoding, language and
text column are detected. --out DIR gets model/, topics.csv, documents.csv and
the explorer, index.html.`,
    flags: [
      'text-column',
      'k',
      'language',
      'stop-words',
      'seed',
      'terms',
      'out',
      'force',
      'json',
      'conf',
      ...READING_FLAGS,
    ],
    examples: ['topics letters/', 'topics reviews.csv --text-column body --k 12 --out results'],
  },
  infer: {
    operands: ['DIR', 'INPUT...'],
    summary: 'Give new documents their shares of saved topics',
    details: `DIR is what "hibana topics --out DIR" wrote, and INPUT is read as it is there.
--out takes a file that ends in .csv, or a folder for documents.csv.`,
    flags: ['text-column', 'out', 'force', 'json', 'conf', ...READING_FLAGS],
    examples: ['infer results new-reviews.csv', 'infer results new-reviews.csv --out new-topics.csv'],
  },
  similar: {
    operands: ['DIR', 'TEXT...'],
    summary: 'List the documents whose topics are most like those of a text',
    details: `DIR is what "hibana topics --out DIR" wrote. A text with no term that the model
knows matches nothing.`,
    flags: ['top', 'json', 'conf'],
    examples: ['similar results "the battery died after a week" --top 5'],
  },
  explore: {
    operands: ['MODEL', '[INPUT...]'],
    summary: 'Show a model that Spark or Hibana saved, and make its explorer',
    details: `MODEL is the folder of an LDA model of ml or mllib, or of a pipeline that has
one. Spark saves no words with a bare model: give them with --vocabulary. INPUT
adds documents to the page. --out takes a file that ends in .html, or a folder
for index.html.`,
    flags: ['vocabulary', 'text-column', 'terms', 'out', 'force', 'json', 'conf', ...READING_FLAGS],
    examples: [
      'explore lda-model --vocabulary terms.txt --out page.html',
      'explore pipeline posts.csv --out page',
    ],
  },
} satisfies Record<string, CommandSpec>;

export type CommandName = keyof typeof COMMAND_SPECS;
