import { topics } from './case-file.js';
import { compareTopic } from './compare.js';

const named = process.argv.slice(2);
for (const topic of named.length > 0 ? named : topics()) {
  const { failures, total } = await compareTopic(topic);
  for (const failure of failures) console.log(`${failure}\n`);
  console.log(`${topic}: ${total - failures.length} of ${total} as recorded`);
  if (failures.length > 0) process.exitCode = 1;
}
