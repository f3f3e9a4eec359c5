import { peerCommand, type Command } from '../../test/peers/peer.js';
import { compileScript } from '../harness/compile-script.js';
import { nodeCommand } from '../harness/time-process.js';

/** An example's name, then its arguments. */
export type CommandLine = [name: string, ...args: string[]];

export async function exampleCommand([name, ...args]: CommandLine): Promise<Command> {
  return nodeCommand(await compileScript(`examples/${name}.ts`), args);
}

/** Runs an example, and prints its vocabulary after its output. */
export async function inspectedExampleCommand(line: CommandLine): Promise<Command> {
  const { args } = await exampleCommand(line);
  return nodeCommand(await compileScript('bench/examples/print-vocabulary.ts'), args);
}

/** Runs PySpark twins in one process. A form feed ends the output of each. */
export function twinsCommand(lines: CommandLine[]): Command {
  return peerCommand('spark3', new URL('./run_twins.py', import.meta.url), [JSON.stringify(lines)]);
}
