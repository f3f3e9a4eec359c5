// print-vocabulary EXAMPLE.js [arguments]: runs an example, then prints its vocabulary and each token's count.
import { pathToFileURL } from 'node:url';

const [script] = process.argv.splice(2, 1);
const { tokens, vocabulary } = await import(pathToFileURL(script).href);

if (vocabulary) {
  const counts = new Map<string, number>();
  for (const row of await tokens.select('tokens').collect()) {
    for (const token of row.tokens ?? []) counts.set(token, (counts.get(token) ?? 0) + 1);
  }
  console.log(`Vocabulary: ${JSON.stringify(vocabulary)}`);
  console.log(`Counts: ${JSON.stringify([...counts])}`);
}
