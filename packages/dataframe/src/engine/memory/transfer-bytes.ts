/** `readSync` or `writeSync`. */
export type Move = (file: number, bytes: Uint8Array, at: number, length: number, position: number) => number;

/** Reads or writes all of `bytes` at a position in an open file. */
export function transferBytes(move: Move, file: number, position: number, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length;) {
    const moved = move(file, bytes, at, Math.min(bytes.length - at, 2 ** 30), position + at);
    if (moved === 0) throw new Error('it has been cut short');
    at += moved;
  }
}
