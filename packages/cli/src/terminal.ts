// All that the command shows goes through here, so that no document can steer the terminal.

/** Control characters, and those that reverse the direction of text. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const CLEAR_LINE = '\r\x1b[K';
const REDRAW_MS = 100;
const PLAIN_LINE_MS = 5000;

let isStatusShown = false;
let lastStatus = { step: '', time: 0 };

/** A reader that has seen enough, as `head` does, is no failure. Other errors reach `print`. */
export function watchPipes(): void {
  process.stdout.on('error', () => {});
  process.stderr.on('error', () => {});
}

function clearStatus(): void {
  if (isStatusShown) process.stderr.write(CLEAR_LINE);
  isStatusShown = false;
}

/** Text on one line, with nothing that a terminal would obey. */
export function oneLine(text: string): string {
  return text.replace(/[\t-\r]+/g, ' ').replace(UNSAFE, '\ufffd');
}

/** The start of a text, on one line. */
export function excerpt(text: string, length: number): string {
  const start = text.trimStart().slice(0, 20 * length);
  const characters = [...oneLine(start.replace(/\s+/g, ' ').trimEnd())];
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : characters.join('');
}

/** JSON on one line, in which the control characters that JSON allows are escaped too. */
export function toJson(value: unknown): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(value).replace(UNSAFE, escape);
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

/** Writes results to standard output. False once nobody reads them any more. */
export function print(text: string): Promise<boolean> {
  clearStatus();
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
      if (!error) resolve(true);
      else if (['EPIPE', 'EOF', 'ERR_STREAM_DESTROYED'].includes(error.code ?? '')) resolve(false);
      else reject(new Error(`Cannot write to standard output: ${error.message}`));
    });
  });
}

/** A line on standard error that stays. */
export function report(line: string): void {
  clearStatus();
  process.stderr.write(`${oneLine(line)}\n`);
}

/** Progress: on a terminal one line that is drawn over, and elsewhere a line for each step and each few seconds. */
export function status(step: string, detail: string = ''): void {
  const isTerminal = process.stderr.isTTY && process.env.TERM !== 'dumb';
  const time = performance.now();
  if (step === lastStatus.step && time - lastStatus.time < (isTerminal ? REDRAW_MS : PLAIN_LINE_MS)) return;
  lastStatus = { step, time };
  const line = detail ? `${step}: ${detail}` : `${step}...`;
  if (!isTerminal) return report(line);
  // A line that wraps could not be drawn over.
  process.stderr.write(CLEAR_LINE + oneLine(line).slice(0, (process.stderr.columns || 80) - 1));
  isStatusShown = true;
}
