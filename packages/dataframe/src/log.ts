import { describeValue } from './describe-value.js';
import { IllegalArgumentException } from './errors.js';

const LEVELS = ['ALL', 'TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL', 'OFF'];

let level = 'WARN';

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
  if (LEVELS.indexOf(level) <= LEVELS.indexOf('WARN')) console.error(`WARN Hibana: ${message}`);
}
