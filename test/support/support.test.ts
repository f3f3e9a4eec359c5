// docs/support.md is this test's snapshot: `npx vitest run test/support --update` writes it again.
import { readFileSync } from 'node:fs';
import { functions, SparkSession, Window } from 'hibana';
import * as lda from 'hibana/lda';
import * as ml from 'hibana/ml';
import * as nlp from 'hibana/nlp';
import { expect, test } from 'vitest';
import { knownGaps } from '../conformance/case-file.js';

const pyspark: Record<string, string[]> = JSON.parse(
  readFileSync(new URL('./fixtures/pyspark-names.json', import.meta.url), 'utf8'),
);

const spark = SparkSession.builder().getOrCreate();
const frame = spark.range(1);
const stages = { ...ml, ...lda };
const counts = spark.createDataFrame([{ features: ml.Vectors.dense(1, 2) }]);
const owners = {
  functions,
  DataFrame: frame,
  Column: frame.col('id'),
  GroupedData: frame.groupBy(),
  Window,
  SparkSession: spark,
  DataFrameReader: spark.read,
  DataFrameWriter: frame.write,
  Catalog: spark.catalog,
  SparkContext: spark.sparkContext,
  RDD: frame.rdd,
  'ml.feature': stages,
  'ml.classification': stages,
  'ml.clustering': stages,
  DistributedLDAModel: await new lda.LDA({ k: 2, optimizer: 'em', maxIter: 1 }).fit(counts),
  'ml.evaluation': stages,
  'ml.tuning': stages,
  'mllib.clustering': lda.mllib,
};

const has = (owner, name) => name in owners[owner] || (name in owners[owner].constructor && name !== 'name');
const listed = (names) => names.map((name) => `\`${name}\``).join(', ') || 'nothing';

function section(owner) {
  const present = pyspark[owner].filter((name) => has(owner, name));
  const absent = pyspark[owner].filter((name) => !has(owner, name));
  return [
    `## ${owner}`,
    `**Has** (${present.length} of ${pyspark[owner].length}): ${listed(present)}.`,
    `**Lacks:** ${listed(absent)}.`,
  ].join('\n\n');
}

const beyondPySpark = (exported) =>
  Object.keys(exported).filter((name) => !Object.values(pyspark).flat().includes(name));

test('the support page lists what the code has', async () => {
  const gaps = knownGaps().map(({ code, reason }) => `- \`\` ${code} \`\`: ${reason}`);
  const page = [
    '# What Hibana has of PySpark 4.1',
    'Generated from the code by `npx vitest run test/support --update`. A function that Hibana lacks throws\n' +
      '`UNRESOLVED_ROUTINE` when it is called. ' +
      '[Differences](differences.md) has the deliberate differences in behaviour.\n' +
      'Stored tables, ORC, XML and JDBC need [a cluster](cluster.md).',
    ...Object.keys(owners).map(section),
    '## Other topic models, and their measures',
    `What \`hibana/lda\` adds: ${listed(beyondPySpark(lda).filter((name) => name !== 'mllib'))}.`,
    '## Spark NLP',
    `What \`hibana/nlp\` has, some of it [its own](annotators.md): ${listed(Object.keys(nlp))}.`,
    '## Recorded cases that differ from Spark',
    gaps.join('\n'),
  ];
  await expect(`${page.join('\n\n')}\n`).toMatchFileSnapshot('../../docs/support.md');
});

test("Hibana has at least 300 of PySpark's functions", () => {
  expect(pyspark.functions.filter((name) => has('functions', name)).length).toBeGreaterThanOrEqual(300);
});
