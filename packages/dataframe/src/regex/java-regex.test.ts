import { readFileSync } from 'node:fs';
// oxlint-disable-next-line no-restricted-imports -- DuckDB is only the nearest RE2 here.
import { DuckDBInstance } from '@duckdb/node-api';
import { describe, expect, it } from 'vitest';
import { javaRegex, javaReplace, javaSplit, javaWholeRegex, literalOf, toRe2 } from './index.js';

// Recorded by test/record/java_regex.py. `marked` is each text with every match replaced by `marks`.
const java = JSON.parse(readFileSync(new URL('./fixtures/java.json', import.meta.url), 'utf8'));
const valid = java.patterns.filter((recorded) => recorded.marked);

describe("Java's patterns in JavaScript", () => {
  it('finds the same matches and groups', () => {
    for (const { pattern, marks, marked } of valid) {
      const ours = java.texts.map((text) => javaReplace(text, pattern, marks));
      expect.soft(ours, pattern).toEqual(marked);
    }
  });

  it('splits, and matches whole texts, alike', () => {
    for (const { pattern, splits, whole } of valid.filter((recorded) => recorded.splits)) {
      const [separator, wholeText] = [javaRegex(pattern), javaWholeRegex(pattern)];
      const pieces = java.texts
        .slice(0, 2)
        .flatMap((text) => [0, -1, 2].map((n) => javaSplit(text, separator, n)));
      expect.soft([pieces, java.texts.map((text) => wholeText.test(text))], pattern).toEqual([splits, whole]);
    }
  });

  it('refuses what Java refuses', () => {
    for (const { pattern } of java.patterns.filter((recorded) => !recorded.marked)) {
      expect.soft(() => javaRegex(pattern), pattern).toThrow(/INVALID_PARAMETER_VALUE.PATTERN/);
    }
    expect(() => javaRegex('('.repeat(100_000))).toThrow(/nest/);
  });

  it.each([String.raw`\Ga`, String.raw`\X`, String.raw`(a)(?i)\1`, String.raw`\p{InOgham}`])(
    'says that it cannot translate %s',
    (pattern) => expect(() => javaRegex(pattern)).toThrow(/UNSUPPORTED_FEATURE/),
  );

  it('knows the named classes and blocks', () => {
    for (const [name, members] of java.properties) {
      expect.soft(javaReplace(java.sample[0], `\\P{${name}}`, ''), name).toBe(members);
    }
    for (const [name, probes] of java.blocks) {
      const block = javaRegex(`\\p{In${name}}`);
      expect
        .soft(
          probes.map(([point]) => [point, block.test(String.fromCodePoint(point))]),
          name,
        )
        .toEqual(probes);
    }
  });

  it("reads Java's replacement strings", () => {
    for (const [replacement, expected] of java.replacements) {
      const replace = (text) => javaReplace(text, '(?<x>a)(b)?', replacement);
      if (expected === null) expect(() => replace('ab a'), replacement).toThrow(/INVALID_REGEXP_REPLACE/);
      else expect(replace('ab a'), replacement).toBe(expected);
      expect(replace('c')).toBe('c');
    }
    expect(javaReplace(`${'a'.repeat(99)}b`, '(.)'.repeat(100), '$100')).toBe('b');
  });

  it('never cuts a character in two', () => {
    expect(javaSplit('a😀b', '')).toEqual(['a', '😀', 'b']);
    expect(javaReplace('😀', String.raw`\uD83D\uDE00|x`, '-')).toBe('-');
  });
});

it('finds the patterns that are only a literal', () => {
  expect(['</doc>', '\\n', '\\Qa.b\\E', '[|]', ''].map(literalOf)).toEqual(['</doc>', '\n', 'a.b', '|', '']);
  expect(
    ['.', 'a|b', '(a)', '(?i)a', 'a+', '^a'].filter((pattern) => literalOf(pattern) !== undefined),
  ).toEqual([]);
});

it("gives Java's answers in RE2 wherever it translates", async () => {
  expect([toRe2('a+'), toRe2('a*'), toRe2('a*', 'first'), toRe2('(?=a)a')]).toEqual([
    'a+',
    undefined,
    'a*',
    undefined,
  ]);
  expect(toRe2('^a$', 'test')).toBeDefined();
  const duckdb = await (await DuckDBInstance.create(':memory:', { threads: '1' })).connect();
  const quoted = (text) => `'${text.replaceAll("'", "''")}'`;
  await duckdb.run(`create table texts as select unnest([${java.texts.map(quoted)}]) as text`);
  const answers = async (call) => (await duckdb.runAndReadAll(`select ${call} from texts`)).getRows().flat();
  for (const { pattern, marks, marked } of valid) {
    const [all, test] = [toRe2(pattern), toRe2(pattern, 'test')];
    if (all !== undefined) {
      const call = `regexp_replace(text, ${quoted(all)}, ${quoted(marks.replaceAll('$', '\\'))}, 'g')`;
      expect.soft(await answers(call), pattern).toEqual(marked);
    } else if (test !== undefined) {
      const found = marked.map((text) => text.includes('<'));
      expect.soft(await answers(`regexp_matches(text, ${quoted(test)})`), pattern).toEqual(found);
    }
  }
});
