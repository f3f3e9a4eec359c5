import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { UsageError } from './failure.js';
import { COMMAND_SPECS, FLAGS, type CommandName, type Flag, type FlagName, type Flags } from './flags.js';

/** A corpus to read where none is given. */
export interface Demo {
  readonly path: string;
  readonly title: string;
}

export interface Invocation {
  readonly kind: 'run';
  readonly command: CommandName;
  readonly operands: readonly string[];
  readonly flags: Flags;
  /** What to call the input, if not by its path. */
  readonly title?: string;
}

export type Request = Invocation | { kind: 'help'; command?: CommandName } | { kind: 'version' };

interface GivenFlag {
  readonly name: string;
  readonly rawName: string;
  readonly value?: string;
  readonly inlineValue?: boolean;
}

const PARSER_OPTIONS = {
  ...Object.fromEntries(
    Object.entries<Flag>(FLAGS).map(([name, { value }]) => [
      name,
      { type: value ? 'string' : 'boolean' } as const,
    ]),
  ),
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function commandNamed(name: string): CommandName {
  if (Object.hasOwn(COMMAND_SPECS, name)) return name as CommandName;
  if (existsSync(name)) {
    throw new UsageError(`There is no command "${name}". For its topics, run: hibana topics "${name}"`);
  }
  const commands = Object.keys(COMMAND_SPECS).join(', ');
  throw new UsageError(`There is no command "${name}". The commands are ${commands}: see "hibana --help".`);
}

function flagValue(command: CommandName, { name, rawName, value, inlineValue }: GivenFlag): unknown {
  const known: readonly string[] = COMMAND_SPECS[command].flags;
  if (!known.includes(name)) {
    const similar = known.find((each) => each.slice(0, 3) === name.slice(0, 3));
    const remedy = similar ? `Did you mean --${similar}?` : `See "hibana ${command} --help".`;
    throw new UsageError(`"hibana ${command}" has no flag ${rawName}. ${remedy}`);
  }
  const flag: Flag = FLAGS[name as FlagName];
  if (!flag.value && value !== undefined) throw new UsageError(`--${name} takes no value.`);
  // The parser takes the next flag for the value that was left out.
  if (flag.value && (!value || (!inlineValue && value.startsWith('--')))) {
    throw new UsageError(`--${name} needs a value: --${name} ${flag.value}.`);
  }
  return flag.parse(value ?? '', name);
}

function checkOperands(command: CommandName, operands: readonly string[]): void {
  const expected = COMMAND_SPECS[command].operands;
  const missing = expected.find((name, place) => !name.startsWith('[') && operands[place] === undefined);
  const usage = `Usage: hibana ${command} ${expected.join(' ')} [flags]`;
  if (missing) throw new UsageError(`${missing.replace('...', '')} is missing. ${usage}`);
  const paths = command === 'similar' ? operands.slice(0, 1) : operands;
  if (paths.includes('')) throw new UsageError(`A path is empty. ${usage}`);
  if (paths.includes('-'))
    throw new UsageError('Standard input cannot be read. Save it to a file, and name that.');
}

export function parseCommandLine(args: readonly string[], demo?: Demo): Request {
  // Not strict, so that the errors can be worded here.
  const parsed = parseArgs({ args: [...args], options: PARSER_OPTIONS, strict: false, tokens: true });
  const [first, ...given] = parsed.positionals;
  if (parsed.values.version) return { kind: 'version' };
  if (parsed.values.help || first === 'help') {
    const name = first === 'help' ? given.at(0) : first;
    return { kind: 'help', command: name === undefined ? undefined : commandNamed(name) };
  }
  if (first === undefined) {
    throw new UsageError('A command is missing. Usage: hibana topics INPUT... [flags]. See "hibana --help".');
  }
  const command = commandNamed(first);
  const flags: Record<string, unknown> = {};
  for (const token of parsed.tokens) {
    if (token.kind !== 'option') continue;
    if (token.name === 'conf') flags.conf = Object.assign(flags.conf ?? {}, flagValue(command, token));
    else if (Object.hasOwn(flags, token.name)) throw new UsageError(`--${token.name} is given twice.`);
    else flags[token.name] = flagValue(command, token);
  }
  if (demo && given.length === 0)
    return { kind: 'run', command, operands: [demo.path], flags, title: demo.title };
  checkOperands(command, given);
  return { kind: 'run', command, operands: given, flags };
}
