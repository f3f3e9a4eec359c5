import type { BytesColumn } from '@hibana/dataframe/internal';
import { ByteInterner } from './byte-interner.js';
import { ByteStrings } from './byte-strings.js';
import { ownedCopy } from './terms.js';

/** The distinct terms of some documents. */
export interface PartialCounts {
  readonly documentCount: number;
  readonly terms: BytesColumn;
  /** For each term, how often it occurs and then in how many documents. */
  readonly counts: Int32Array | Float64Array;
}

/** Counts the terms of documents; document `i` has those from `documents[i]` to `documents[i + 1]`. */
export function countTerms(documents: Int32Array, terms: BytesColumn, interner: ByteInterner): PartialCounts {
  const { bytes, offsets, length } = terms;
  interner.clear();
  const counts = new Int32Array(2 * length);
  const lastDocument = new Int32Array(length);
  for (let next = 1; next < documents.length; next++) {
    for (let term = documents[next - 1]; term < documents[next]; term++) {
      const id = interner.intern(bytes, offsets[term], offsets[term + 1]);
      counts[2 * id]++;
      if (lastDocument[id] === next) continue;
      lastDocument[id] = next;
      counts[2 * id + 1]++;
    }
  }
  return {
    documentCount: documents.length - 1,
    terms: ownedCopy(interner.strings.toColumn()),
    counts: counts.slice(0, 2 * interner.size),
  };
}

/** The counts of a whole corpus, added up from those of its batches. */
export class TermCounts {
  documentCount = 0;
  private readonly interner = new ByteInterner();
  private counts = new Float64Array(0);

  get size(): number {
    return this.interner.size;
  }

  /** The memory that it takes. */
  get byteLength(): number {
    return this.interner.byteLength + this.counts.byteLength;
  }

  /** The terms, by id. */
  get terms(): BytesColumn {
    return this.interner.strings.toColumn();
  }

  /** A copy of some terms with their counts. */
  pick(ids: ArrayLike<number>): PartialCounts {
    const { bytes, offsets } = this.interner.strings;
    const terms = new ByteStrings(8 * ids.length, ids.length);
    const counts = new Float64Array(2 * ids.length);
    for (let at = 0; at < ids.length; at++) {
      const id = ids[at];
      terms.push(bytes, offsets[id], offsets[id + 1]);
      counts[2 * at] = this.counts[2 * id];
      counts[2 * at + 1] = this.counts[2 * id + 1];
    }
    return { documentCount: 0, terms: ownedCopy(terms.toColumn()), counts };
  }

  add({ documentCount, terms: { bytes, offsets, length }, counts }: PartialCounts): void {
    this.documentCount += documentCount;
    const needed = 2 * (this.size + length);
    if (needed > this.counts.length) {
      const grown = new Float64Array(Math.max(needed, 2 * this.counts.length));
      grown.set(this.counts.subarray(0, 2 * this.size));
      this.counts = grown;
    }
    for (let term = 0; term < length; term++) {
      const id = this.interner.intern(bytes, offsets[term], offsets[term + 1]);
      this.counts[2 * id] += counts[2 * term];
      this.counts[2 * id + 1] += counts[2 * term + 1];
    }
  }

  /** At most `limit` of the terms that are in enough and few enough documents: commonest first, then by code point. */
  commonest(limit: number, minDocuments: number, maxDocuments: number): PartialCounts {
    const { counts } = this;
    const { bytes, offsets } = this.interner.strings;
    const compare = (left: number, right: number): number => {
      if (counts[2 * left] !== counts[2 * right]) return counts[2 * right] - counts[2 * left];
      let [at, other] = [offsets[left], offsets[right]];
      for (; at < offsets[left + 1] && other < offsets[right + 1]; at++, other++) {
        if (bytes[at] !== bytes[other]) return bytes[at] - bytes[other];
      }
      return offsets[left + 1] - at - (offsets[right + 1] - other);
    };
    // Cutting back whenever the candidates have doubled keeps the sorts small, however many terms there are.
    let best: number[] = [];
    let worstKept = -1;
    for (let id = 0; id < this.size; id++) {
      const documents = counts[2 * id + 1];
      if (documents < minDocuments || documents > maxDocuments) continue;
      if (worstKept >= 0 && compare(id, worstKept) > 0) continue;
      if (best.push(id) < 2 * limit) continue;
      best = best.sort(compare).slice(0, limit);
      worstKept = best[limit - 1];
    }
    return this.pick(best.sort(compare).slice(0, limit));
  }
}
