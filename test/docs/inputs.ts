// The files that a page may ask for with `<!-- inputs: NAME -->`, where making them would distract from the page.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { utils, write } from '@e965/xlsx';

const THEMES = [
  'battery charge cable charger socket power drain plug',
  'screen display bright colour pixel glass scratch glare',
  'parcel courier delivery late box doorstep tracking driver',
  'speaker sound volume bass music headphones noise loud',
].map((theme) => theme.split(' '));

/** `id`, `date`, `stars` and `body`. Each review is about one of four things. */
function reviews(count: number, seed: number): string[][] {
  let state = seed;
  const draw = (choices: number): number => (state = (state * 48271) % 2147483647) % choices;
  return Array.from({ length: count }, (_, id) => {
    const word = (): string => THEMES[id % 4][Math.min(draw(8), draw(8))];
    const sentence = (): string =>
      `The ${word()} and the ${word()} were with this ${word()} or that ${word()}.`;
    return [
      `${id}`,
      `2024-0${1 + draw(6)}-15`,
      `${1 + draw(5)}`,
      [sentence(), sentence(), sentence()].join(' '),
    ];
  });
}

function writeReviews(path: string, rows: string[][]): void {
  writeFileSync(path, ['id,date,stars,body', ...rows.map((row) => row.join(',')), ''].join('\n'));
}

function writeWorkbook(path: string): void {
  const table = [
    ['item', 'sold'],
    ['tea', 12],
    ['rice', 30],
  ];
  const sheet = utils.aoa_to_sheet([['Sales, spring 2024']]);
  const book = utils.book_new(utils.sheet_add_aoa(sheet, table, { origin: 'B3' }), 'Spring');
  writeFileSync(path, write(book, { type: 'buffer' }));
}

const WRITERS: Record<string, (path: string) => void> = {
  'reviews.csv': (path) => writeReviews(path, reviews(200, 1)),
  'new-reviews.csv': (path) => writeReviews(path, reviews(8, 2)),
  'letters/': (path) => {
    mkdirSync(path);
    for (const [id, , , body] of reviews(40, 3)) writeFileSync(join(path, `${id}.txt`), body);
  },
  'sales.xlsx': writeWorkbook,
};

export function writeInput(name: string, folder: string): void {
  if (!WRITERS[name]) throw new Error(`test/docs/inputs.ts makes no ${name}.`);
  WRITERS[name](join(folder, name));
}
