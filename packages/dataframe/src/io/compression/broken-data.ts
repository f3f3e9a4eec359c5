/** Compressed data that ends early or is damaged. What was decompressed before it is sound. */
export class BrokenData extends Error {
  constructor(
    message: string,
    readonly isCutOff: boolean,
  ) {
    super(message);
  }
}

export function cutOff(codec: string): BrokenData {
  return new BrokenData(`its ${codec} data is cut off`, true);
}

export function damaged(codec: string, sign: string): BrokenData {
  return new BrokenData(`its ${codec} data is damaged (${sign})`, false);
}
