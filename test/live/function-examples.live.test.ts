// Runs, on both, the examples that the installed Spark prints for each function that Hibana offers.
import { SparkSession } from 'hibana';
import { afterAll, expect, test } from 'vitest';
import { difference } from '../conformance/answer.js';
import type { Answer } from '../conformance/answer.js';
import { askHibana } from '../conformance/ask-hibana.js';
import { askSpark } from '../conformance/ask-spark.js';
import { sqlCode } from '../conformance/case-file.js';
import type { Case } from '../conformance/case-file.js';
import { GAPS, OPEN_ANSWERS } from './function-example-gaps.js';

const spark = SparkSession.builder().getOrCreate();
afterAll(() => spark.stop());

const caseOf = (code: string): Case => ({ code, ansi: false, zone: 'UTC' });
const valueOf = (answer: Answer) => ('value' in answer ? answer.value : undefined);

/** An example starts at a prompt, and ends at a semicolon or where its result starts, which is indented less. */
function examplesIn(description: string): string[] {
  const prompts = description.matchAll(/^( *)> (.*(?<!;\s*)(?:\n\1 {2,}.*(?<!;\s*))*(?:\n\1 {2,}.*)?|.*)$/gm);
  return [...prompts].map(([, , statement]) => statement);
}

async function readExamples(): Promise<{ name: string; number: number; statement: string }[]> {
  const names = (await (await spark.sql('SHOW SYSTEM FUNCTIONS')).collectArrays()).flat();
  const describe = (name: string) => caseOf(`${sqlCode(`DESCRIBE FUNCTION EXTENDED '${name}'`)}.collect()`);
  const [descriptions] = await askSpark([names.map(describe)]);
  return names.flatMap((name, index) => {
    // A function of the DataFrame API alone has no description.
    const rows = (valueOf(descriptions[index]) ?? []) as object[];
    const statements = examplesIn(rows.flatMap(Object.values).join('\n'));
    return statements.map((statement, at) => ({ name, number: at + 1, statement }));
  });
}

/** Asks Spark whether a query is deterministic, and whether it reads the clock or the like. */
function judgement(statement: string): Case {
  const currentLike = 'spark._jvm.org.apache.spark.sql.catalyst.trees.TreePattern.CURRENT_LIKE()';
  const plan = `${sqlCode(statement)}._jdf.queryExecution().analyzed()`;
  return caseOf(`((plan) => [plan.deterministic(), plan.containsPattern(${currentLike})])(${plan})`);
}

/** Of a result that varies from run to run, only the columns can be compared. */
function comparable(answer: Answer, judged: Answer): Answer {
  const [isDeterministic = true, isCurrent = false] = (valueOf(judged) ?? []) as boolean[];
  return 'rows' in answer && (!isDeterministic || isCurrent) ? { ...answer, rows: [] } : answer;
}

/** Any of the right answers counts as the first of them. */
function settled(answer: Answer, right: readonly string[] = []): Answer {
  if (!('rows' in answer)) return answer;
  return {
    ...answer,
    rows: answer.rows.map((row) => row.map((cell) => (right.includes(cell) ? right[0] : cell))),
  };
}

test("the examples in Spark's descriptions of functions give Spark's answers", async () => {
  const examples = await readExamples();
  expect(new Set(examples.map(({ name }) => name)).size).toBeGreaterThan(300);
  const script = examples.map(({ statement }) => caseOf(sqlCode(statement)));
  const [[expected, judged], actual] = await Promise.all([
    askSpark([script, examples.map(({ statement }) => judgement(statement))]),
    askHibana(script),
  ]);

  const failures = examples.flatMap(({ name, number, statement }, index) => {
    const [theirs, ours] = [expected[index], actual[index]].map((answer) =>
      settled(comparable(answer, judged[index]), OPEN_ANSWERS[`${name} ${number}`]),
    );
    const found = difference(theirs, ours);
    const isGap = GAPS[name]?.examples.includes(number) ?? false;
    if (isGap) return found ? [] : `${name} ${number} is listed as a gap, but agrees with Spark.`;
    return found ? `${name} ${number}: ${statement}\n${found}` : [];
  });
  const stale = Object.entries(GAPS).filter(([name, gap]) =>
    gap.examples.some(
      (number) => !examples.some((example) => example.name === name && example.number === number),
    ),
  );
  console.log(
    `${examples.length} examples, of which ${Object.values(GAPS).flatMap((gap) => gap.examples).length} are gaps`,
  );
  expect(failures.join('\n\n')).toBe('');
  expect(stale).toEqual([]);
});
