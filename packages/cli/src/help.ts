import { COMMAND_SPECS, FLAGS, READING_FLAGS, type CommandName, type Flag, type FlagName } from './flags.js';

const FLAG_WIDTH = 22;

function flagLines(names: readonly FlagName[]): string {
  const lines = names.map((name) => {
    const { value = '', help }: Flag = FLAGS[name];
    return `  --${name} ${value}`.padEnd(FLAG_WIDTH) + help;
  });
  return lines.join('\n');
}

function overview(): string {
  const commands = Object.entries(COMMAND_SPECS).map(
    ([name, { operands, summary }]) => `  ${`${name} ${operands.join(' ')}`.padEnd(26)}${summary}`,
  );
  return `From a pile of documents to their topics.

Usage: hibana COMMAND [flags]

${commands.join('\n')}

To begin:
  hibana topics reviews.csv --out results

"hibana COMMAND --help" lists a command's flags, and --version prints the version.
Exit codes: 0 for success, 1 for a failure, 2 for a wrong command line.
`;
}

export function helpText(command: CommandName | undefined): string {
  if (command === undefined) return overview();
  const { operands, summary, details, examples } = COMMAND_SPECS[command];
  const flags: readonly FlagName[] = COMMAND_SPECS[command].flags;
  const reading = flags.filter((name) => READING_FLAGS.includes(name));
  const sections = [
    `${summary}.`,
    `Usage: hibana ${command} ${operands.join(' ')} [flags]`,
    details,
    `Flags:\n${flagLines(flags.filter((name) => !reading.includes(name)))}`,
    ...(reading.length > 0 ? [`If the input is misread:\n${flagLines(reading)}`] : []),
    `Examples:\n${examples.map((example) => `  hibana ${example}`).join('\n')}`,
  ];
  return `${sections.join('\n\n')}\n`;
}
