import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { askSpark } from './ask-spark.js';
import { answersUrl, isCase, keyOf, readAnswers, readScript, topics } from './case-file.js';

const { values, positionals } = parseArgs({
  options: { again: { type: 'boolean' } },
  allowPositionals: true,
});

const files = (positionals.length > 0 ? positionals : topics()).map((topic) => {
  const script = readScript(topic);
  const answers = values.again ? {} : readAnswers(topic);
  const open = script.filter((line) => !isCase(line) || !answers[keyOf(line)]);
  return { topic, script, answers, open: open.some(isCase) ? open : [] };
});

const fresh = files.some(({ open }) => open.length > 0) ? await askSpark(files.map(({ open }) => open)) : [];

for (const [file, { topic, script, answers, open }] of files.entries()) {
  const asked = open.filter(isCase).map(keyOf);
  for (const [index, key] of asked.entries()) {
    const answer = (answers[key] = fresh[file][index]);
    // Often the case is at fault: PySpark may not take the call as it is written.
    if ('error' in answer) console.log(`${key}\n  Spark refused: ${answer.error ?? answer.message}`);
  }
  const keys = [...new Set(script.filter(isCase).map(keyOf))];
  const lines = keys.map((key) => `${JSON.stringify(key)}: ${JSON.stringify(answers[key])}`);
  writeFileSync(answersUrl(topic), `{\n${lines.join(',\n')}\n}\n`);
  console.log(`${topic}: recorded ${asked.length} of ${keys.length}`);
}
