// What passes between relay.py and Node: a tag, a count, a length and that many bytes. The two take turns.
// Python sends OPEN (the partition's number, the job), then ROWS (their number, an Arrow stream) for each batch,
// then END. Node answers each with any number of ROWS and UPDATES, and then DONE or FAILURE.
import { read, readSync, writeSync } from 'node:fs';
import { promisify } from 'node:util';

export const Tag = { open: 0, rows: 1, end: 2, done: 3, failure: 4, updates: 5 } as const;

export interface Frame {
  readonly tag: number;
  readonly count: number;
  readonly content: Uint8Array;
}

const HEADER_BYTES = 13;
const MOST_BYTES_AT_ONCE = 2 ** 30;

export class Pipes {
  constructor(
    private readonly input: number,
    private readonly output: number,
  ) {}

  /** Undefined once Python has gone. */
  async receive(): Promise<Frame | undefined> {
    const header = Buffer.alloc(HEADER_BYTES);
    // Only this wait can be long, and timers must run during it.
    const filled = (await promisify(read)(this.input, header, 0, HEADER_BYTES, null)).bytesRead;
    if (filled === 0 || !this.fill(header.subarray(filled))) return undefined;
    const content = Buffer.allocUnsafeSlow(header.readDoubleLE(5));
    return this.fill(content) ? { tag: header[0], count: header.readUInt32LE(1), content } : undefined;
  }

  send(tag: number, count = 0, content: Uint8Array = new Uint8Array(0)): void {
    const header = Buffer.alloc(HEADER_BYTES);
    header[0] = tag;
    header.writeUInt32LE(count, 1);
    header.writeDoubleLE(content.length, 5);
    for (const bytes of [header, content]) {
      for (let at = 0; at < bytes.length;) {
        at += writeSync(this.output, bytes, at, Math.min(bytes.length - at, MOST_BYTES_AT_ONCE));
      }
    }
  }

  private fill(bytes: Uint8Array): boolean {
    for (let at = 0; at < bytes.length;) {
      const count = readSync(this.input, bytes, at, Math.min(bytes.length - at, MOST_BYTES_AT_ONCE), null);
      if (count === 0) return false;
      at += count;
    }
    return true;
  }
}
