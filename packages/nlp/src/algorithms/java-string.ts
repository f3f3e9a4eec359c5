// Java's idea of white space is narrower than JavaScript's: a no-break space is part of a word.

/** Java's `\s`, to go inside a character class. */
export const SPACES = String.raw` \t-\r`;

/** Java's `trim`, which removes control characters too. */
export function javaTrim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 0x20) start++;
  while (end > start && text.charCodeAt(end - 1) <= 0x20) end--;
  return text.slice(start, end);
}

export interface LengthLimits {
  readonly minLength: number;
  readonly maxLength?: number;
}

/** Tells whether a text is kept. An empty one never is. */
export function lengthTest({ minLength, maxLength = Infinity }: LengthLimits): (text: string) => boolean {
  const least = Math.max(minLength, 1);
  return (text) => text.length >= least && text.length <= maxLength;
}

/** `toLowerCase`, which copies even a word that it does not change. */
export function lowerCase(word: string): string {
  for (let at = 0; at < word.length; at++) {
    const unit = word.charCodeAt(at);
    if (unit >= 0x80 || (unit >= 0x41 && unit <= 0x5a)) return word.toLowerCase();
  }
  return word;
}
