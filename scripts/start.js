// `npm start -- [PATH...] [flags]` is `hibana topics`, on the demo corpus unless a path is given.
import { main } from '../packages/cli/dist/index.js';
import { DEMO_CORPUS } from './demo-corpus.js';

// npm runs a script in the package's root, and the user's paths start where npm was called.
process.chdir(process.env.INIT_CWD ?? '.');
const demo = { path: DEMO_CORPUS, title: 'State of the Union addresses' };
process.exitCode = await main(['topics', ...process.argv.slice(2)], demo);
