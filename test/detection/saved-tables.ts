// Random tables, and the ways in which people and programs save them as CSV.
import fc from 'fast-check';
import iconv from 'iconv-lite';

export interface SavedTable {
  readonly names: string[] | undefined;
  readonly rows: (string | null)[][];
  readonly encoding: string;
  readonly hasMark: boolean;
  readonly sep: string;
  /** With `never`, quotes are plain text, and no value holds a separator or a line break. */
  readonly quoting: 'needed' | 'always' | 'backslash' | 'never';
  readonly title: string[][];
  readonly padsTitle: boolean;
  readonly declaresSep: boolean;
  readonly lineEnd: string;
  readonly endsLastLine: boolean;
}

const LANGUAGES = [
  ['windows-1252', "the parcel came late but works well and I don't mind its price for our old kitchen"],
  ['windows-1252', "le café était très bon mais l'hôtel à côté reste fermé après une journée d'été"],
  ['windows-1252', 'die Größe ist für uns schön aber der Käse und das Gemüse kamen spät zurück'],
  ['windows-1250', 'książka była bardzo ciekawa choć przesyłka przyszła późno i już nie działa'],
  ['windows-1251', 'сегодня хорошая погода но посылка пришла поздно и это не очень удобно'],
  ['gbk', '今天 天气 很好 我们 一起 学习 这个 问题 没有 时间 但是 非常 喜欢'],
  ['shift_jis', '今日は 天気が いいです 私たちは 表で 本を 読みます とても 好きな ソース'],
];

/** What may become of a word in a sentence. */
const MARKINGS = [
  'W,',
  'W,',
  'W;',
  'W.',
  '"W"',
  '"W,"',
  '"W',
  'W"',
  "'W'",
  '12"',
  '1,5',
  'W | W',
  'C:\\W',
  'W\nW',
];

function sentences(words: string[]): fc.Arbitrary<string> {
  const word = fc.constantFrom(...words);
  const marked = fc
    .tuple(word, fc.constantFrom(...MARKINGS))
    .map(([text, form]) => form.replaceAll('W', text));
  const parts = fc.array(fc.oneof({ arbitrary: word, weight: 5 }, marked), { minLength: 3, maxLength: 14 });
  const form = fc.constantFrom('S', 'S.', 'S.', 'S.', 'S!', '"S."', '"S," so.');
  return fc.tuple(parts, form).map(([some, around]) => around.replace('S', some.join(' ')));
}

interface Column {
  readonly name: string;
  readonly values: fc.Arbitrary<string>;
}

function columns(words: string[]): fc.Arbitrary<Column[]> {
  const named = (values: fc.Arbitrary<string>, ...names: string[]): fc.Arbitrary<Column> =>
    fc.constantFrom(...names).map((name) => ({ name, values }));
  const number = fc.integer({ min: 1, max: 9999 });
  const text = named(sentences(words), 'text', 'Review', 'What they said', words[1]);
  const others = fc.oneof(
    named(number.map(String), 'id', 'No.', 'n'),
    named(
      number.map((cents) => (cents / 100).toFixed(2).replace('.', ',')),
      'price',
      'Sum (EUR)',
    ),
    named(
      number.map((day) => new Date(day * 864e5).toISOString().slice(0, 10)),
      'date',
      'sent_at',
    ),
    named(fc.constantFrom(...words.slice(2, 6)), 'category', 'kind'),
    named(sentences(words), 'title', 'reply'),
  );
  const some = fc.uniqueArray(others, { maxLength: 2, selector: ({ name }) => name });
  const wide = fc.tuple(some, text, some).map(([before, main, after]) => {
    const isNew = ({ name }: Column): boolean => !before.some((column) => column.name === name);
    return [...before, main, ...after.filter(isNew)];
  });
  return fc.oneof({ arbitrary: wide, weight: 2 }, fc.tuple(text));
}

const TITLES = [
  [['Customer reviews']],
  [['Customer reviews'], []],
  [['Reviews, spring 2020'], []],
  [['The "best" reviews'], ['Exported', '2020-01-31'], []],
];

function tables(codePage: string, words: string[]): fc.Arbitrary<SavedTable> {
  return columns(words).chain((chosen) => {
    const cells = chosen.map(({ values }, place) => (place === 0 ? values : fc.option(values, { freq: 12 })));
    const names = chosen.map(({ name }) => name);
    const titles = TITLES.filter((title) => title.every((row) => row.length <= names.length));
    const top = fc.oneof(
      fc.constant({ names: undefined, title: [] }),
      fc.constant({ names, title: [] }),
      fc.constantFrom(...titles).map((title) => ({ names, title })),
    );
    const rest = fc.record({
      rows: fc.array(fc.tuple(...cells), { minLength: 2, maxLength: 40, size: 'medium' }),
      encoding: fc.constantFrom('utf-8', 'utf-8', 'utf-16le', 'utf-16be', codePage, codePage),
      hasMark: fc.boolean(),
      sep: fc.constantFrom(',', ';', '\t', '|'),
      quoting: fc.constantFrom('needed', 'always', 'backslash', 'never'),
      padsTitle: fc.boolean(),
      declaresSep: fc.nat(9).map((draw) => draw === 9),
      lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
      endsLastLine: fc.boolean(),
    });
    return fc.tuple(top, rest).map(([start, others]) => withPossibleValues({ ...start, ...others }));
  });
}

function withPossibleValues(table: SavedTable): SavedTable {
  if (table.quoting !== 'never') return table;
  const isCut = table.rows[0].length > 1 || table.declaresSep;
  const plain = (cell: string): string =>
    (isCut ? cell.replaceAll(table.sep, '') : cell).replaceAll('\n', ' ');
  return {
    ...table,
    rows: table.rows.map((row) => row.map((cell) => cell && plain(cell))),
    title: table.title.map((row) => row.map(plain)),
  };
}

export const savedTables = fc.oneof(
  ...LANGUAGES.map(([codePage, text]) => tables(codePage, text.split(' '))),
);

export function textOf({ names, rows, sep, quoting, title, ...form }: SavedTable): string {
  const written = (cell: string | null): string => {
    if (cell === null) return '';
    const isNeeded = /["\n]/.test(cell) || cell.includes(sep);
    if (quoting === 'never' || (quoting !== 'always' && !isNeeded)) return cell;
    return `"${quoting === 'backslash' ? cell.replace(/["\\]/g, '\\$&') : cell.replaceAll('"', '""')}"`;
  };
  const above = title.map((row) => (form.padsTitle ? rows[0].map((_, place) => row[place] ?? null) : row));
  const lines = [...above, ...(names ? [names] : []), ...rows].map((row) => row.map(written).join(sep));
  const text = (form.declaresSep ? `sep=${sep}\n` : '') + lines.join('\n') + (form.endsLastLine ? '\n' : '');
  return text.replaceAll('\n', form.lineEnd);
}

export function bytesOf(table: SavedTable): Buffer {
  return iconv.encode(textOf(table), table.encoding, { addBOM: table.hasMark });
}
