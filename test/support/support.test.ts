// docs/support.md is this test's snapshot: `npx vitest run test/support --update` writes it again.
import { readFileSync } from 'node:fs';
import { functions, SparkSession, Window } from 'hibana';
import { expect, test } from 'vitest';
import { knownGaps } from '../conformance/case-file.js';

const pyspark: Record<string, string[]> = JSON.parse(
  readFileSync(new URL('./fixtures/pyspark-names.json', import.meta.url), 'utf8'),
);

const spark = SparkSession.builder().getOrCreate();
const frame = spark.range(1);
const owners = {
  functions,
  DataFrame: frame,
  Column: frame.col('id'),
  GroupedData: frame.groupBy(),
  Window,
  SparkSession: spark,
  DataFrameReader: spark.read,
  SparkContext: spark.sparkContext,
  RDD: frame.rdd,
};

const has = (owner, name) => name in owners[owner] || (name in owners[owner].constructor && name !== 'name');
const listed = (names) => names.map((name) => `\`${name}\``).join(', ') || 'nothing';

function section(owner) {
  const present = pyspark[owner].filter((name) => has(owner, name));
  const absent = pyspark[owner].filter((name) => !has(owner, name));
  return `## ${owner}\n\n**Has** (${present.length} of ${pyspark[owner].length}): ${listed(present)}.\n\n**Lacks:** ${listed(absent)}.`;
}

test('the support page lists what the code has', async () => {
  const gaps = knownGaps().map(({ code, reason }) => `- \`\` ${code} \`\`: ${reason}`);
  const page = [
    '# What Hibana has of PySpark 4.1',
    'Generated from the code by `npx vitest run test/support --update`. A function that Hibana lacks throws\n' +
      '`UNRESOLVED_ROUTINE` when it is called. [Differences](differences.md) has the deliberate differences in behaviour.',
    ...Object.keys(owners).map(section),
    '## Recorded cases that differ from Spark',
    gaps.join('\n'),
  ];
  await expect(`${page.join('\n\n')}\n`).toMatchFileSnapshot('../../docs/support.md');
});

test("Hibana has at least 300 of PySpark's functions", () => {
  expect(pyspark.functions.filter((name) => has('functions', name)).length).toBeGreaterThanOrEqual(300);
});
