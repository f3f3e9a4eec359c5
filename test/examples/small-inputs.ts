// Small inputs for the examples. Each document draws on one of three themes, so its right topic is known.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Each word is its own stem and no stop word. */
export const themes = [
  ['onion', 'garlic', 'butter', 'soup', 'pepper', 'salt', 'bread', 'oven'],
  ['comet', 'orbit', 'planet', 'moon', 'star', 'rocket', 'meteor', 'nebula'],
  ['violin', 'piano', 'drum', 'song', 'choir', 'guitar', 'chord', 'opera'],
];

/** Five words of theme `index % 3`. */
function wordsOf(index: number): string[] {
  const theme = themes[index % 3];
  const turn = Math.floor(index / 3);
  return [0, 1, 2, 4, 6].map((step) => theme[(turn + step) % theme.length]);
}

function write(folder: string, name: string, lines: string[]): string {
  writeFileSync(join(folder, name), lines.map((line) => `${line}\n`).join(''));
  return join(folder, name);
}

function article(index: number): string {
  const [first, second, ...others] = wordsOf(index);
  const paragraph = `The ${first.toUpperCase()}, and (${second}s) of ${others.join('  ')} in 1984.`;
  const body = index === 0 ? '' : `\n${paragraph}\n\nUnread second paragraph.\n`;
  return `<doc id="${index}" title="Café ${index}">\nCafé ${index}\n${body}\n</doc>`;
}

/** 300 articles in three files, as WikiExtractor writes them. The first article has no text. */
export function writeWikipedia(folder: string): string {
  ['AA', 'AB', 'AC'].forEach((name, file) => {
    mkdirSync(join(folder, 'dump', name), { recursive: true });
    const articles = Array.from({ length: 100 }, (_, i) => article(100 * file + i));
    write(join(folder, 'dump', name), 'wiki_00', articles);
  });
  return join(folder, 'dump', '*', '*');
}

/** 10,050 headlines. "zebra" is only in two of them, and "walrus" only after the first 10,000. */
export function writeHeadlines(folder: string): string {
  const special = ['', '"zebra, onion"', 'the zebra'];
  const headline = (i: number): string => special[i] ?? (i < 10_000 ? wordsOf(i).join(' ') : 'walrus');
  const rows = Array.from({ length: 10_050 }, (_, i) => `${20240101 + (i % 28)},${headline(i)}`);
  return write(folder, 'headlines.csv', ['publish_date,headline_text', ...rows]);
}

/** 24 lines on the first two themes. */
export function writeLines(folder: string): string {
  const indices = Array.from({ length: 36 }, (_, i) => i).filter((i) => i % 3 < 2);
  const lines = indices.map((i) => wordsOf(i).join(' '));
  return write(folder, 'lines.txt', lines);
}

/** 18 documents of 9 terms. Document `i` uses the three terms from `3 * (i % 3)` on. */
export function writeLibsvm(folder: string): string {
  const entries = (i: number): string[] => [1, 2, 3].map((j) => `${3 * (i % 3) + j}:${10 + ((i * j) % 7)}`);
  const lines = Array.from({ length: 18 }, (_, i) => [i, ...entries(i)].join(' '));
  return write(folder, 'counts.txt', lines);
}

/** The folder of six books of 200 lines, and a file that makes "chapter" a stop word. */
export function writeBooks(folder: string): [books: string, stopWords: string] {
  mkdirSync(join(folder, 'books'));
  for (let book = 0; book < 6; book++) {
    const line = (i: number): string => `CHAPTER ${i}. The "${wordsOf(book + 3 * i).join(', ')}!"\r`;
    write(
      join(folder, 'books'),
      `${book}.txt`,
      Array.from({ length: 200 }, (_, i) => line(i)),
    );
  }
  return [join(folder, 'books'), write(folder, 'stop-words.txt', ['chapter,volume'])];
}
