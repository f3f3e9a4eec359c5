import { readFileSync } from 'node:fs';
import { parseCommandLine, type Demo, type Invocation } from './arguments.js';
import { failureOf, inCommandTerms } from './failure.js';
import { helpText } from './help.js';
import { print, report, watchPipes } from './terminal.js';

/** Each loads on use, so that `--help` is quick. */
const COMMANDS = {
  topics: () => import('./commands/topics.js'),
  infer: () => import('./commands/infer.js'),
  similar: () => import('./commands/similar.js'),
  explore: () => import('./commands/explore.js'),
};

function version(): string {
  return JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8')).version;
}

async function run(invocation: Invocation): Promise<void> {
  const { SparkSession } = await import('@hibana/dataframe');
  const { sendWarningsTo } = await import('@hibana/dataframe/internal');
  const said = new Set<string>();
  sendWarningsTo((message) => {
    // Near copies are reported once, for the model that is kept.
    if (!said.has(message) && !/near cop/i.test(message)) report(`Warning: ${inCommandTerms(message)}`);
    said.add(message);
  });
  const spark = SparkSession.builder()
    .appName('hibana')
    .config('spark.ui.showConsoleProgress', false)
    .config('spark.sql.session.timeZone', 'UTC')
    .config(invocation.flags.conf ?? {})
    .getOrCreate();
  try {
    await (await COMMANDS[invocation.command]()).run(spark, invocation);
  } finally {
    await spark.stop();
  }
}

/** Runs the command line `args`, and gives the exit code. `demo` is what `topics` reads if it is given no input. */
export async function main(args: readonly string[], demo?: Demo): Promise<number> {
  watchPipes();
  try {
    const request = parseCommandLine(args, demo);
    if (request.kind === 'help') await print(helpText(request.command));
    else if (request.kind === 'version') await print(`${version()}\n`);
    else await run(request);
    return 0;
  } catch (error) {
    const { message, exitCode } = failureOf(error);
    report(`hibana: ${message}`);
    if (process.env.HIBANA_DEBUG) console.error(error);
    return exitCode;
  }
}
