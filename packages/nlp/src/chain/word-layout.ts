// The cache of words is an array of 32-bit cells. An entry is a word's header and its bytes, then a header and the
// bytes of each of its tokens. Bytes are padded with zeros to whole cells, to be compared and copied four at a time.
// These are const enums because the build puts their values in the code, which it does not do for constants.

/** So much of every word and token is handled without a loop, whose end the processor would mispredict. */
export const enum Head {
  CELLS = 3,
  BYTES = 12,
}

export const enum Word {
  BYTE_LENGTH,
  UTF16_LENGTH,
  TOKEN_COUNT,
  HASH,
  /** It takes at least a head's cells. */
  TEXT,
}

export const enum Token {
  BYTE_LENGTH,
  /** From the word's start, in UTF-16 units. */
  BEGIN,
  END,
  TEXT,
}

export function cellsFor(byteLength: number): number {
  return (byteLength + 3) >> 2;
}

export function firstTokenOf(entry: number, wordBytes: number): number {
  return entry + Word.TEXT + Math.max(cellsFor(wordBytes), Head.CELLS);
}

export function tokenAfter(cells: Int32Array, token: number): number {
  return token + Token.TEXT + cellsFor(cells[token + Token.BYTE_LENGTH]);
}
