import { readFileSync } from 'node:fs';

export interface CountedDocument {
  readonly words: Int32Array;
  readonly counts: Int32Array;
}

export interface CountedCorpus {
  readonly vocabSize: number;
  readonly documents: CountedDocument[];
}

function contentOf(path: string): ArrayBuffer {
  return new Uint8Array(readFileSync(path)).buffer;
}

/** Reads what corpus_files.py writes. */
export function readCorpus(path: string): CountedCorpus {
  const numbers = new Int32Array(contentOf(path));
  const [vocabSize, documentCount] = numbers;
  const offsets = numbers.subarray(2, documentCount + 3);
  const words = numbers.subarray(documentCount + 3);
  const counts = words.subarray(offsets[documentCount]);
  const documents = Array.from({ length: documentCount }, (_, index) => ({
    words: words.subarray(offsets[index], offsets[index + 1]),
    counts: counts.subarray(offsets[index], offsets[index + 1]),
  }));
  return { vocabSize, documents };
}

/** Reads the topics that a system wrote: doubles, topic after topic. */
export function readTopics(path: string): Float64Array {
  return new Float64Array(contentOf(path));
}
