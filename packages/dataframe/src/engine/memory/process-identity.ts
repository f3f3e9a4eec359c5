import { readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { murmurBytes } from '../../hash/murmur3.js';

export function shortHash(text: string): string {
  const bytes = Buffer.from(text);
  return (murmurBytes(bytes, 0, bytes.length, 0, false) >>> 0).toString(16);
}

/** Where a process id means what it means here: this machine, and this container on it. */
export function processSpace(): string {
  try {
    return shortHash(hostname() + readlinkSync('/proc/self/ns/pid'));
  } catch {
    return shortHash(hostname());
  }
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}
