import fc from 'fast-check';
import { expect, test } from 'vitest';
import { difference } from '../conformance/answer.js';
import { askHibana } from '../conformance/ask-hibana.js';
import { askSpark } from '../conformance/ask-spark.js';
import { isCase } from '../conformance/case-file.js';
import { randomFrames, randomSteps } from '../conformance/random-plans.js';

// Set HIBANA_SEED to explore other plans.
const seed = Number(process.env.HIBANA_SEED ?? 1);

test("random plans on random data give Spark's answers", async () => {
  const batch = fc.tuple(randomFrames, randomFrames, fc.array(randomSteps, { minLength: 25, maxLength: 25 }));
  const scripts = fc
    .sample(batch, { seed, numRuns: 10, unbiased: true })
    .map(([base, other, plans]) => [
      { name: 'base', code: base },
      { name: 'other', code: other },
      ...plans.map((steps) => ({ code: ['base', ...steps].join('.'), ansi: false, zone: 'UTC' })),
    ]);
  const expected = await askSpark(scripts);
  const failures = [];
  for (const [index, script] of scripts.entries()) {
    const actual = await askHibana(script);
    for (const [position, { code }] of script.filter(isCase).entries()) {
      const found = difference(expected[index][position], actual[position]);
      if (found)
        failures.push([`base = ${script[0].code}`, `other = ${script[1].code}`, code, found].join('\n'));
    }
  }
  expect(failures.join('\n\n')).toBe('');
  // Agreeing on errors and on empty frames would prove little.
  expect(expected.flat().filter((answer) => answer.rows?.length > 0).length).toBeGreaterThan(200);
});
