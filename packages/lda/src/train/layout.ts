import { aligned, planHeap } from '@hibana/dataframe/internal';
import { strideOf, type FloatBytes } from '../kernels.js';
import { recordBytes } from '../corpus/records.js';
import type { SeedWord } from './seed-words.js';

/** What a trainer keeps. */
export interface Needs {
  readonly k: number;
  readonly floatBytes: FloatBytes;
  /** Whether the topics' counts differ from the rows that documents are fitted against. */
  readonly separateCounts: boolean;
  /** Whether documents keep their topic counts from pass to pass. */
  readonly documentCounts: boolean;
  /** Whether training goes on from an earlier model. */
  readonly base: boolean;
  /** A document of up to this many tokens has each left out of its own split. For 32-bit floats only. */
  readonly shortLength: number;
  readonly seeds?: readonly SeedWord[];
  /** The user's k, for errors, if the rows are of another width. */
  readonly givenK?: number;
  /** The size of the region `spare`. */
  readonly spareBytes?: number;
}

/** The sizes of a corpus. */
export interface Extent {
  readonly vocabSize: number;
  readonly rowCount: number;
  readonly bytes: number;
  readonly longestRecord: number;
}

/** 32-bit words in a window's slot for a document. assembly/words.ts reads them. */
export const SLOT_WORDS = 5;
export const Slot = { record: 0, entries: 1, ratios: 2, row: 3, owns: 4 } as const;

/** Spare rows that each lane has. */
export const SCRATCH_ROWS = 3;
export const NEAR_BYTES = 2 ** 19;
export const MAX_TASKS = 1024;
const WINDOW_ENTRIES = 2 ** 20;
const WINDOW_THETA_BYTES = 2 ** 22;

/** The addresses of the heap's regions. */
interface Regions {
  /** Matrices, with a row of topics for each word. Documents are fitted against `rows`. */
  rows: number;
  counts: number;
  /** What a batch's documents have added up for each word; all zeros between batches. */
  sums: number;
  /** The counts of the model that training goes on from; 0 if there is none. */
  base: number;

  /** Single rows, which the driver sets between rounds. */
  documentPrior: number;
  wordPrior: number;
  smoothing: number;
  topicScales: number;
  startGamma: number;

  /** The window's documents, and what the phase over documents leaves for the phase over words. */
  slots: number;
  thetas: number;
  ratios: number;
  owns: number;
  /** Where each task's slots start, and where the ranges of words are cut, from the last word down. */
  taskStarts: number;
  rangeCuts: number;
  /** The same for ranges whose rows fit a lane's `nearSums`, which stays in its core's cache. */
  nearCuts: number;
  nearSums: number;
  tallies: number;
  scratch: number;
  /** For a trainer to lay out itself. */
  spare: number;

  /** These two come last. They hold the whole corpus, or just the window's part if it streams. */
  records: number;
  documentCounts: number;
}

function regionSizes(needs: Needs, extent: Extent, lanes: number, streams: boolean): Regions {
  const { k, floatBytes } = needs;
  const stride = strideOf(k, floatBytes);
  const matrix = extent.vocabSize * stride;
  const { entries, documents } = windowLimits(stride, extent);
  const countedDocuments = streams ? documents : extent.rowCount;
  return {
    rows: matrix,
    counts: needs.separateCounts ? matrix : 0,
    sums: matrix,
    base: needs.base ? matrix : 0,
    documentPrior: stride,
    wordPrior: stride,
    smoothing: stride,
    topicScales: stride,
    startGamma: stride,
    slots: documents * SLOT_WORDS * 4,
    thetas: documents * stride,
    ratios: entries * floatBytes,
    owns: floatBytes === 4 ? entries * floatBytes : 0,
    taskStarts: (MAX_TASKS + 1) * 4,
    rangeCuts: (MAX_TASKS + 1) * 4,
    nearCuts: (MAX_TASKS + 1) * 4,
    nearSums: lanes * NEAR_BYTES,
    tallies: Math.min(MAX_TASKS, documents) * tallyBytes(stride, floatBytes),
    scratch: lanes * aligned(SCRATCH_ROWS * stride),
    spare: needs.spareBytes ?? 0,
    records: streams ? recordBytes(entries, floatBytes) : extent.bytes,
    documentCounts: needs.documentCounts ? countedDocuments * stride : 0,
  };
}

/** They depend on the data alone, so a corpus gives the same bits whether or not it streams. */
function windowLimits(stride: number, extent: Extent): { entries: number; documents: number } {
  return {
    entries: Math.max(WINDOW_ENTRIES, extent.longestRecord),
    documents: Math.max(16, Math.min(2 ** 16, Math.floor(WINDOW_THETA_BYTES / stride))),
  };
}

/** A task's tally is two rows and one number, all in doubles. */
function tallyBytes(stride: number, floatBytes: FloatBytes): number {
  return aligned((2 * (stride / floatBytes) + 1) * 8);
}

/** Where everything lies in the heap. Every lane gets a copy. */
export interface Layout {
  readonly k: number;
  readonly vocabSize: number;
  readonly floatBytes: FloatBytes;
  /** A padded row of topics, in bytes and in floats. */
  readonly stride: number;
  readonly width: number;
  readonly tallyBytes: number;
  readonly window: { readonly entries: number; readonly documents: number };
  /** The model's own steps cut the words into this many equal blocks. */
  readonly blocks: number;
  readonly shortLength: number;
  readonly streams: boolean;
  readonly at: Readonly<Regions>;
  readonly bytes: number;
}

const BLOCK_BYTES = 2 ** 17;

export function layOut(needs: Needs, extent: Extent, lanes: number, streams: boolean): Layout {
  const { k, floatBytes } = needs;
  const { vocabSize } = extent;
  const stride = strideOf(k, floatBytes);
  const window = windowLimits(stride, extent);
  const { addresses, bytes } = planHeap(regionSizes(needs, extent, lanes, streams));
  if (!needs.separateCounts) addresses.counts = addresses.rows;
  if (!needs.base) addresses.base = 0;
  return {
    k,
    vocabSize,
    floatBytes,
    stride,
    width: stride / floatBytes,
    tallyBytes: tallyBytes(stride, floatBytes),
    window,
    blocks: Math.min(Math.ceil((vocabSize * stride) / BLOCK_BYTES), MAX_TASKS, window.documents),
    shortLength: needs.shortLength,
    streams,
    at: addresses,
    bytes,
  };
}
