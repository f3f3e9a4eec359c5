import { Heap, MAX_HEAP_BYTES, planHeap } from '@hibana/dataframe/internal';
import type { ColumnData } from '@hibana/dataframe/internal';
import { packRecords, readRecord, recordBytes } from '../corpus/records.js';
import { loadKernels, strideOf, type Kernels } from '../kernels.js';
import { digamma } from '../numeric/special.js';
import { inferenceStepLimit } from '../step-limits.js';
import { topicsToRows, topicTotals, type ModelNumbers } from '../model-numbers.js';
import { tooLarge } from '../train/model-size.js';

/** A document whose gamma has settled. The arrays are valid until the next is inferred. */
export interface InferredDocument {
  readonly gamma: Float64Array;
  readonly words: Uint32Array;
  readonly weights: Float64Array;
  /** For each word, its weight over exp(E[log theta]) . exp(E[log beta]). */
  readonly ratios: Float64Array;
}

/** Variational inference of documents' topics under a fixed model, on one thread. */
export class Inference {
  /** For each topic, digamma of its total weight. */
  readonly offsets: Float64Array;
  private readonly shape: Pick<ModelNumbers, 'k' | 'vocabSize'>;
  private readonly stride: number;
  private readonly heap: Heap;
  private readonly kernels: Kernels;
  private readonly at: Record<'rows' | 'theta' | 'pull' | 'gamma' | 'alpha' | 'offsets' | 'batch', number>;

  constructor(model: ModelNumbers) {
    const { k, vocabSize } = model;
    this.shape = { k, vocabSize };
    const stride = strideOf(k, 8);
    const { addresses: at, bytes } = planHeap({
      rows: vocabSize * stride,
      theta: stride,
      pull: stride,
      gamma: stride,
      alpha: stride,
      offsets: stride,
      batch: 0,
    });
    if (bytes > MAX_HEAP_BYTES) throw tooLarge(k, vocabSize, bytes, MAX_HEAP_BYTES, 'inference can use');
    this.stride = stride;
    this.at = at;
    this.heap = Heap.allocate(bytes);
    this.kernels = loadKernels(this.heap.memory, 8);
    this.offsets = topicTotals(model).map(digamma);
    this.heap.doubles(at.alpha, k).set(model.docConcentration);
    this.heap.doubles(at.offsets, k).set(this.offsets);
    topicsToRows(model, this.heap.doubles(at.rows, (vocabSize * stride) / 8), stride / 8);
    this.kernels.expectTopics(at.rows, at.rows, stride, at.offsets, 0, vocabSize);
  }

  /** Infers each row of a column of vectors that has a word, from the gamma that `start` writes for it. */
  forEachDocument(
    vectors: { column: ColumnData; name: string; firstRow: number },
    start: (gamma: Float64Array, row: number) => void,
    visit: (document: InferredDocument, row: number) => void,
  ): void {
    const { heap, at, stride } = this;
    const { k, vocabSize } = this.shape;
    const rules = {
      column: vectors.name,
      vocabSize,
      sizeOwner: "the model's vocabulary",
      floatBytes: 8,
    } as const;
    const { bytes, entries } = packRecords(vectors.column, vectors.firstRow, rules);
    const longest = entries.reduce((most, count) => Math.max(most, count), 0);
    const ratiosAt = at.batch + bytes.length;
    heap.growTo(ratiosAt + longest * 8);
    const records = heap.bytes(at.batch, bytes.length);
    records.set(bytes);
    const gamma = heap.doubles(at.gamma, k);
    const ratios = heap.doubles(ratiosAt, longest);

    for (let row = 0, position = 0; row < entries.length; position += recordBytes(entries[row++], 8)) {
      if (entries[row] === 0) continue;
      start(gamma, row);
      const record = at.batch + position;
      this.kernels.infer(
        record,
        entries[row],
        at.rows,
        stride,
        at.theta,
        ratiosAt,
        at.pull,
        at.gamma,
        at.alpha,
        k,
        inferenceStepLimit(entries[row], k),
      );
      visit({ gamma, ratios, ...readRecord(records.subarray(position), entries[row]) }, row);
    }
  }
}
