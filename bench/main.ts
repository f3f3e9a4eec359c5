// `npm run bench -- NAME [options]` runs bench/NAME/run.ts, which reads the options from process.argv.
import { existsSync, readdirSync } from 'node:fs';

const entryOf = (name: string): URL => new URL(`./${name}/run.ts`, import.meta.url);
const names = readdirSync(new URL('.', import.meta.url)).filter((name) => existsSync(entryOf(name)));
const [name] = process.argv.splice(2, 1);

if (names.includes(name)) {
  await import(entryOf(name).href);
} else {
  console.error(`Usage: npm run bench -- NAME [options], where NAME is one of: ${names.join(', ')}`);
  process.exitCode = 2;
}
