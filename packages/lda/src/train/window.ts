import type { ByteStore, Heap } from '@hibana/dataframe/internal';
import type { Corpus } from '../corpus/corpus.js';
import { recordBytes } from '../corpus/records.js';
import { MAX_TASKS, Slot, SLOT_WORDS, type Layout } from './layout.js';

/** A task takes documents until it has about this many products to sum: some tens of microseconds. */
const TASK_CELLS = 2 ** 15;
/** What a document costs besides its entries, in entries. */
const DOCUMENT_COST = 8;

/** A window with this much is work enough for many lanes, and is still in the cache for its second phase. */
const ENOUGH = { entries: 2 ** 16, documents: 512 };

/** The documents that the lanes work on now. If the corpus streams, only these are in the heap. */
export class Window {
  documents = 0;
  tasks = 0;
  private readonly slots: Uint32Array;
  private readonly taskStarts: Uint32Array;

  /** `storedCounts` has the documents' topic counts, if they are kept and are not in the heap. */
  constructor(
    private readonly corpus: Corpus,
    private readonly heap: Heap,
    private readonly layout: Layout,
    private readonly storedCounts: ByteStore | undefined,
  ) {
    this.slots = heap.integers(layout.at.slots, layout.window.documents * SLOT_WORDS);
    this.taskStarts = heap.integers(layout.at.taskStarts, MAX_TASKS + 1);
  }

  /** Takes as many of the rows as fit, from the first. */
  open(rows: Uint32Array): void {
    const { slots, layout } = this;
    const { at, floatBytes, window, shortLength } = layout;
    const { entries, positions, lengths } = this.corpus;
    const taskEntries = TASK_CELLS / layout.width;
    const limit = Math.min(rows.length, window.documents);
    let slot = 0;
    let tasks = 0;
    let allEntries = 0;
    for (let cost = Infinity; slot < limit && allEntries + entries[rows[slot]] <= window.entries; slot++) {
      if (cost >= taskEntries) {
        if (tasks === MAX_TASKS || (allEntries >= ENOUGH.entries && slot >= ENOUGH.documents)) break;
        this.taskStarts[tasks++] = slot;
        cost = 0;
      }
      const row = rows[slot];
      const position = layout.streams ? recordBytes(allEntries, floatBytes) : positions[row];
      slots[slot * SLOT_WORDS + Slot.record] = at.records + position;
      slots[slot * SLOT_WORDS + Slot.entries] = entries[row];
      slots[slot * SLOT_WORDS + Slot.ratios] = at.ratios + allEntries * floatBytes;
      slots[slot * SLOT_WORDS + Slot.row] = row;
      const isShort = lengths[row] <= shortLength;
      slots[slot * SLOT_WORDS + Slot.owns] = isShort ? at.owns + allEntries * floatBytes : 0;
      allEntries += entries[row];
      cost += entries[row] + DOCUMENT_COST;
    }
    this.taskStarts[tasks] = slot;
    this.documents = slot;
    this.tasks = tasks;
    if (layout.streams) this.load();
  }

  /** Puts the documents' counts back where they are kept. */
  close(): void {
    const { storedCounts, layout } = this;
    if (!storedCounts) return;
    this.forEachRun((slot, row, count) =>
      storedCounts.write(row * layout.stride, this.countBytes(slot, count)),
    );
  }

  private load(): void {
    const { positions, local } = this.corpus;
    this.forEachRun((slot, row, count) => {
      const record = this.slots[slot * SLOT_WORDS + Slot.record];
      local.store.read(positions[row], this.heap.bytes(record, positions[row + count] - positions[row]));
      this.storedCounts?.read(row * this.layout.stride, this.countBytes(slot, count));
    });
  }

  private countBytes(slot: number, count: number): Uint8Array {
    const { at, stride } = this.layout;
    return this.heap.bytes(at.documentCounts + slot * stride, count * stride);
  }

  /** Neighbouring rows are read and written together. */
  private forEachRun(visit: (slot: number, row: number, count: number) => void): void {
    const rowOf = (slot: number): number => this.slots[slot * SLOT_WORDS + Slot.row];
    for (let slot = 0; slot < this.documents;) {
      let count = 1;
      while (slot + count < this.documents && rowOf(slot + count) === rowOf(slot) + count) count++;
      visit(slot, rowOf(slot), count);
      slot += count;
    }
  }
}
