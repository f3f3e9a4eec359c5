import { expect, test } from 'vitest';
import { differences } from './compare.js';

const output = ({ rows = 4, perplexity = 2, vocabulary = ['a', 'b', 'c'] } = {}) => `Rows: ${rows}
Terms: ${vocabulary.length}
Log perplexity: ${perplexity}
Vocabulary: ${JSON.stringify(vocabulary)}
Counts: [["a", 5], ["b", 2], ["c", 2], ["d", 2], ["e", 1]]`;

test('ties and a bound within 5% are no difference', () => {
  expect(differences(output(), output({ perplexity: 2.09, vocabulary: ['a', 'd', 'b'] }))).toEqual([]);
});

test.each([
  [{ rows: 5 }, 'Rows: [4] in Hibana, [5] in Spark'],
  [{ perplexity: 2.2 }, 'Log perplexity: [2] in Hibana, [2.2] in Spark'],
  [{ perplexity: NaN }, 'Log perplexity: [2] in Hibana, [NaN] in Spark'],
  [{ vocabulary: ['a', 'b', 'e'] }, 'Term 2: "c" (2 times) in Hibana, "e" (1 times) in Spark'],
  [{ vocabulary: ['a', 'z', 'c'] }, 'Term 1: "b" (2 times) in Hibana, "z" (0 times) in Spark'],
  [{ vocabulary: ['a', 'b'] }, 'Vocabulary: 3 terms in Hibana, 2 in Spark'],
])('%j is a difference', (change, message) => {
  expect(differences(output(), output(change))).toContain(message);
});

test('two empty outputs do not agree', () => {
  expect(differences('', '')).toContain('Rows: Spark printed none');
});
