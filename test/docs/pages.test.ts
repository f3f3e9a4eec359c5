// What can be checked of the manual without running it. test/live/docs.live.test.ts runs it.
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { blocksOf, FENCED, pagePaths, parsePage, readText, root } from './pages.js';

const proseOf = (path) => readText(path).replaceAll(FENCED, '');
const withoutSpaces = (text) => text.replaceAll(/\s+/g, '');

/** As GitHub makes them. A repeated heading gets a number. */
function anchorsOf(path) {
  const slugs = Array.from(proseOf(path).matchAll(/^#+ (.*)$/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier > 0 ? `${slug}-${earlier}` : slug;
  });
}

function linksOf(path) {
  const prose = proseOf(path).replaceAll(/(`+).+?\1/g, '');
  return Array.from(prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g), ([, file, anchor]) => ({
    target: file ? posix.join(posix.dirname(path), file) : path,
    anchor,
  }));
}

test.for([...pagePaths(), 'test/conformance/README.md'])('the links of %s lead somewhere', (path) => {
  const leadsSomewhere = ({ target, anchor }) =>
    existsSync(join(root, target)) && (anchor === undefined || anchorsOf(target).includes(anchor));
  expect(linksOf(path).filter((link) => !leadsSomewhere(link))).toEqual([]);
});

test('the README lists every page', () => {
  const listed = ['README.md', ...linksOf('README.md').map(({ target }) => target)];
  expect(pagePaths().filter((path) => !listed.includes(path))).toEqual([]);
});

test.for(pagePaths())('the excerpts of %s are in the source, and its npm scripts exist', (path) => {
  for (const { path: source, text } of blocksOf(parsePage(path), 'excerpt')) {
    expect(withoutSpaces(readText(source))).toContain(withoutSpaces(text));
  }
  const { scripts } = JSON.parse(readText('package.json'));
  for (const [, name] of readText(path).matchAll(/npm run ([\w:-]+)/g))
    expect(scripts).toHaveProperty([name]);
});

test.for(['', 'typescript', 'ts norun', 'text', 'text output'])(
  'a lone block of kind "%s" is refused',
  (info) => {
    expect(() => parsePage('page.md', ['# Page', '```' + info, 'code', '```'].join('\n'))).toThrow(
      'page.md:2',
    );
  },
);
