import { describeValue } from './describe-value.js';
import { IllegalArgumentException } from './errors.js';

const LEVELS = ['ALL', 'TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL', 'OFF'];

let level = 'WARN';
let write = (message: string): void => console.error(`WARN Hibana: ${message}`);

/** For the command, which words its warnings in its own terms. */
export function sendWarningsTo(writer: (message: string) => void): void {
  write = writer;
}

export function setLogLevel(name: string): void {
  if (!LEVELS.includes(String(name).toUpperCase())) {
    throw new IllegalArgumentException(
      'INVALID_LOG_LEVEL',
      `${describeValue(name)} is not a log level. Use one of ${LEVELS.join(', ')}.`,
    );
  }
  level = name.toUpperCase();
}

/** Writes to standard error, unless the log level is above `WARN`. */
export function warn(message: string): void {
  if (LEVELS.indexOf(level) <= LEVELS.indexOf('WARN')) write(message);
}
