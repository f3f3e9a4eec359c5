// The kernels that make lists of tokens.
import { bytesColumn, isValid, listColumn, validityOf } from '@hibana/dataframe/internal';
import type { BytesColumn, StageFactory } from '@hibana/dataframe/internal';
import { ByteStrings } from '../text/byte-strings.js';
import { lowercaseColumn, viewOf } from '../text/lowercase.js';
import { StopList, type StopRule } from '../text/stop-list.js';
import { withNullsAs } from '../text/terms.js';
import { charClassScanner, regexScanner, type TokenRule } from '../text/token-scanners.js';
import { batchOf, inputWithoutNulls, type KernelArgs, type TermLists } from './kernel.js';

const TYPICAL_TOKEN_BYTES = 5;

export const tokenize: StageFactory<KernelArgs & TokenRule & { toLowercase: boolean }> = (args) => {
  const scan = charClassScanner(args) ?? regexScanner(args);
  return (batch, place) => {
    const texts = inputWithoutNulls<BytesColumn>(batch, place, args);
    const { bytes, offsets, length } = args.toLowercase ? lowercaseColumn(texts) : texts;
    const tokens = new ByteStrings(bytes.length + 1, Math.ceil(bytes.length / TYPICAL_TOKEN_BYTES));
    const lists = new Int32Array(length + 1);
    for (let row = 0; row < length; row++) {
      scan(bytes, offsets[row], offsets[row + 1], tokens);
      lists[row + 1] = tokens.count;
    }
    return batchOf(listColumn(lists, tokens.toColumn()));
  };
};

/** Terms are copied in blocks of this many bytes; what is copied past a term's end is overwritten by the next. */
const BLOCK_BYTES = 8;

function withoutStopWords({ offsets: lists, items, length }: TermLists, stopList: StopList): TermLists {
  const { bytes, offsets } = items;
  const marks = stopList.mark(items);
  // Spark keeps a null term.
  if (items.validity) marks.set(marks.map((mark, term) => (isValid(items, term) ? mark : 0)));
  const keptBytes = new Uint8Array(bytes.length);
  const keptOffsets = new Int32Array(items.length + 1);
  const keptLists = new Int32Array(length + 1);
  const [source, target] = [viewOf(bytes), viewOf(keptBytes)];
  let size = 0;
  let count = 0;
  for (let row = 0; row < length; row++) {
    for (let term = lists[row]; term < lists[row + 1]; term++) {
      const start = offsets[term];
      const termSize = offsets[term + 1] - start;
      if (start + termSize + BLOCK_BYTES > bytes.length) {
        keptBytes.set(bytes.subarray(start, start + termSize), size);
      } else {
        for (let done = 0; done < termSize; done += BLOCK_BYTES) {
          target.setInt32(size + done, source.getInt32(start + done, true), true);
          target.setInt32(size + done + 4, source.getInt32(start + done + 4, true), true);
        }
      }
      // A stop word is copied too, and then overwritten: that is cheaper than a branch that cannot be predicted.
      const kept = 1 - marks[term];
      size += kept * termSize;
      count += kept;
      keptOffsets[count] = size;
    }
    keptLists[row + 1] = count;
  }
  const keptTerms = items.validity && [...marks.keys()].filter((term) => marks[term] === 0);
  const validity = keptTerms && validityOf(count, (at) => isValid(items, keptTerms[at]));
  return listColumn(
    keptLists,
    bytesColumn(keptOffsets.subarray(0, count + 1), keptBytes.subarray(0, size), validity),
  );
}

export const removeStopWords: StageFactory<KernelArgs & StopRule> = (args) => {
  const stopList = new StopList(args);
  return (batch, place) => ({
    rowCount: batch.rowCount,
    columns: batch.columns.map((_, position) =>
      withoutStopWords(inputWithoutNulls(batch, place, args, position), stopList),
    ),
  });
};

const SPACE = Buffer.from(' ');
const NULL_TEXT = Buffer.from('null');

export const nGrams: StageFactory<KernelArgs & { n: number }> = (args) => (batch, place) => {
  const { offsets: lists, items, length } = inputWithoutNulls<TermLists>(batch, place, args);
  const { bytes, offsets } = withNullsAs(items, NULL_TEXT);
  const grams = new ByteStrings(bytes.length, items.length);
  const gramLists = new Int32Array(length + 1);
  for (let row = 0; row < length; row++) {
    for (let first = lists[row]; first + args.n <= lists[row + 1]; first++) {
      for (let term = first; term < first + args.n; term++) {
        if (term > first) grams.append(SPACE, 0, 1);
        grams.append(bytes, offsets[term], offsets[term + 1]);
      }
      grams.end();
    }
    gramLists[row + 1] = grams.count;
  }
  return batchOf(listColumn(gramLists, grams.toColumn()));
};
