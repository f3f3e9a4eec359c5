import { expect, test } from 'vitest';
import { topics } from './case-file.js';
import { compareTopic } from './compare.js';

test.each(topics())("%s: gives Spark's recorded answers", async (topic) => {
  const { failures, total } = await compareTopic(topic);
  expect(total).toBeGreaterThan(0);
  expect(failures.join('\n\n')).toBe('');
});
