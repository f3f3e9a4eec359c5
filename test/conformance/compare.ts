import { difference } from './answer.js';
import { askHibana } from './ask-hibana.js';
import { isCase, keyOf, readAnswers, readScript } from './case-file.js';

/** A report for each case of a topic that does not do as recorded, and how many cases there are. */
export async function compareTopic(topic: string): Promise<{ failures: string[]; total: number }> {
  const script = readScript(topic);
  const recorded = readAnswers(topic);
  const answers = await askHibana(script);
  const failures = script.filter(isCase).flatMap((line, index) => {
    const key = keyOf(line);
    if (!recorded[key]) return `${key}\nNo answer is recorded. Run: npm run record -- ${topic}`;
    const found = difference(recorded[key], answers[index]);
    if (line.gap) return found ? [] : `${key}\nIt is marked as a gap, but agrees with Spark.`;
    return found ? `${key}\n${found}` : [];
  });
  return { failures, total: answers.length };
}
