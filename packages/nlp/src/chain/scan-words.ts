import { isValid, type BytesColumn } from '@hibana/dataframe/internal';
import { TokenBuffers, type CutTokens } from './token-buffers.js';
import { WordBlock } from './word-block.js';
import type { WordCache } from './word-cache.js';

export interface ScanOptions {
  /** Pass over control characters at both ends of a text, as Java's `trim` does. */
  readonly trims?: boolean;
  /** Where each text begins in its document. With these, the tokens' places are worked out too. */
  readonly textBegins?: Int32Array;
}

/** Fresh memory costs about as much as scanning does, so the buffers of a usual batch serve the next. */
const MOST_KEPT_BYTES = 1 << 23;
let spareBuffers: TokenBuffers | undefined;

/** Cuts texts at white space in one pass over their bytes, and gives each word's tokens from the cache. */
export function scanWords(cache: WordCache, texts: BytesColumn, options: ScanOptions = {}): CutTokens {
  const { trims = false, textBegins } = options;
  const { bytes } = texts;
  const block = new WordBlock(bytes);
  const tokens = spareBuffers ?? new TokenBuffers();
  tokens.count = 0;
  cache.markUsed();

  const textOffsets = new Int32Array(texts.length + 1);
  for (let text = 0; text < texts.length; text++) {
    let start = texts.offsets[text];
    let end = isValid(texts, text) ? texts.offsets[text + 1] : start;
    if (trims) {
      while (start < end && bytes[start] <= 0x20) start++;
      while (start < end && bytes[end - 1] <= 0x20) end--;
    }
    let shift = textBegins ? textBegins[text] - start : 0;
    while (start < end) {
      start = block.read(start, end);
      const cells = cache.lookUp(block);
      if (textBegins) shift = tokens.addPlaces(block, cells, shift);
      tokens.addResults(block, cells);
    }
    textOffsets[text + 1] = tokens.count;
  }

  spareBuffers = tokens.room <= MOST_KEPT_BYTES ? tokens : undefined;
  return tokens.copy(textOffsets, textBegins !== undefined);
}
