import { Heap, MAX_HEAP_BYTES } from '@hibana/dataframe/internal';
import type { ByteStore, Lanes } from '@hibana/dataframe/internal';
import type { Corpus } from '../corpus/corpus.js';
import { kernelModule, type Floats } from '../kernels.js';
import { sharedDoubles } from '../model-numbers.js';
import { bytesOf, type Bytes } from './bytes.js';
import type { CheckpointParts } from './checkpoint.js';
import { layOut, MAX_TASKS, type Layout, type Needs } from './layout.js';
import { tooLarge } from './model-size.js';
import type { StepArgs, Steps } from './steps.worker.js';
import { Window } from './window.js';
import { nearRanges, wordRanges } from './word-ranges.js';

/** What the tasks of a pass have added up, in the order of the tasks. */
export interface Tally {
  /** Each topic's expected count. */
  readonly totals: Float64Array;
  /** For each topic, what the documents say about its `docConcentration`. */
  readonly evidence: Float64Array;
  logLikelihood: number;
}

/** A step over a window's documents, with its arguments. */
export type DocumentStep =
  | readonly ['inferDocuments' | 'refineDocuments']
  | readonly ['studyDocuments', steps: number, sharpening: number, afresh: number]
  | readonly ['splitDocuments', seed: number];

/** A budget below this is taken as a wish to spill data soon, and not as a limit on the model. */
const LEAST_MODEL_BUDGET = 2 ** 29;
const ZEROS_BYTES = 2 ** 22;

/** What the whole corpus takes in the heap, which counts against the budget. */
function corpusBytes({ streams, bytes, at }: Layout): number {
  return streams ? 0 : bytes - at.records;
}

function chooseLayout(corpus: Corpus, needs: Needs): Layout {
  const { store, laneCount, memory } = corpus.local;
  const extent = {
    vocabSize: corpus.vocabSize,
    rowCount: corpus.allRows.length,
    bytes: store.byteLength,
    longestRecord: corpus.entries.reduce((longest, entries) => Math.max(longest, entries), 0),
  };
  const whole = layOut(needs, extent, laneCount, false);
  const modelBudget = Math.max(memory.total, LEAST_MODEL_BUDGET);
  const fits = whole.bytes <= Math.min(MAX_HEAP_BYTES, modelBudget);
  if (fits && !store.isSpilled && memory.tryReserve(corpusBytes(whole))) return whole;

  const streamed = layOut(needs, extent, laneCount, true);
  const refusal = (limit: number, owner: string): Error =>
    tooLarge(needs.givenK ?? needs.k, corpus.vocabSize, streamed.bytes, limit, owner);
  if (streamed.bytes > MAX_HEAP_BYTES) throw refusal(MAX_HEAP_BYTES, 'the kernels can use');
  if (streamed.bytes > modelBudget) {
    throw refusal(memory.total, 'spark.driver.memory allows');
  }
  return streamed;
}

function zeroedStore(corpus: Corpus, bytes: number): ByteStore {
  const store = corpus.local.createStore();
  while (store.byteLength < bytes)
    store.append(new Uint8Array(Math.min(ZEROS_BYTES, bytes - store.byteLength)));
  return store;
}

/** The heap of one training run, and the lanes that work in it. */
export class Workspace {
  /** The documents' topic counts, while they are kept outside the heap. */
  storedCounts: ByteStore | undefined;
  private readonly window: Window;
  private readonly ranges: number;
  private readonly nearRanges: number;

  constructor(
    readonly corpus: Corpus,
    readonly needs: Needs,
    readonly layout: Layout,
    readonly heap: Heap,
    readonly lanes: Lanes<Steps>,
    private readonly topics: Float64Array,
    readonly signal: AbortSignal | undefined,
  ) {
    const { store } = corpus.local;
    if (!layout.streams) store.read(0, heap.bytes(layout.at.records, store.byteLength));
    else if (needs.documentCounts)
      this.storedCounts = zeroedStore(corpus, corpus.allRows.length * layout.stride);
    this.window = new Window(corpus, heap, layout, this.storedCounts);
    const starts = wordRanges(corpus);
    const nearCuts = nearRanges(corpus, layout.stride, starts);
    heap.integers(layout.at.nearCuts, MAX_TASKS + 1).set(nearCuts);
    this.nearRanges = nearCuts.length - 1;
    // Rare words miss the cache most, so their range takes longest and had best start first.
    const rangeCuts = starts.toReversed();
    heap.integers(layout.at.rangeCuts, MAX_TASKS + 1).set(rangeCuts);
    this.ranges = rangeCuts.length - 1;
  }

  static async open<Opened>(
    this: new (...parts: ConstructorParameters<typeof Workspace>) => Opened,
    corpus: Corpus,
    needs: Needs,
    run: { signal?: AbortSignal; expectedSeconds: number; module?: URL },
  ): Promise<Opened> {
    const layout = chooseLayout(corpus, needs);
    try {
      const heap = Heap.allocate(layout.bytes);
      const topics = sharedDoubles(needs.k * corpus.vocabSize);
      const args: StepArgs = { module: kernelModule(), memory: heap.memory, layout, topics };
      // Unless the run names a module with other steps.
      const module = new URL('./steps.worker.js', import.meta.url);
      const lanes = await corpus.local.startLanes<Steps>({ module, export: 'trainingSteps', args, ...run });
      return new this(corpus, needs, layout, heap, lanes, topics, run.signal);
    } catch (error) {
      corpus.local.memory.release(corpusBytes(layout));
      throw error;
    }
  }

  /** The `k` floats of a single row. Its padding stays 0. */
  row(address: number): Floats {
    return this.heap.floats(this.layout.floatBytes, address, this.layout.k);
  }

  matrix(address: number): Floats {
    const { floatBytes, vocabSize, width } = this.layout;
    return this.heap.floats(floatBytes, address, vocabSize * width);
  }

  /** The documents' topic counts, if they are kept and the corpus does not stream. */
  countsInHeap(): Uint8Array {
    const { at, stride, streams } = this.layout;
    const rowCount = this.needs.documentCounts && !streams ? this.corpus.allRows.length : 0;
    return this.heap.bytes(at.documentCounts, rowCount * stride);
  }

  /** The documents' topic counts, wherever they are kept. */
  documentCounts(): Bytes {
    return this.storedCounts ?? bytesOf(this.countsInHeap());
  }

  /** What a checkpoint knows the documents by, and their topic counts, for it to save and set. */
  async checkpointParts(): Promise<CheckpointParts> {
    return { documents: this.corpus.local.store, counts: this.documentCounts() };
  }

  readDocumentCounts(row: number, into: Uint8Array): void {
    const { at, stride } = this.layout;
    if (this.storedCounts) this.storedCounts.read(row * stride, into);
    else into.set(this.heap.bytes(at.documentCounts + row * stride, into.length));
  }

  /** The documents' topic counts, in a store that outlasts the workspace. */
  takeCounts(): ByteStore {
    const store = this.storedCounts ?? this.corpus.local.createStore();
    store.append(this.countsInHeap().slice());
    this.storedCounts = undefined;
    return store;
  }

  /** Fits the rows, and adds their expected counts to `sums`; or, for `splitDocuments`, their splits to `counts`. */
  pass(rows: Uint32Array, overDocuments: DocumentStep): Promise<Tally> {
    return this.byWindows(rows, overDocuments, (ranges, documents) =>
      overDocuments[0] === 'splitDocuments'
        ? this.lanes.run('splitWords', ranges, documents, overDocuments[1])
        : this.lanes.run('scatter', ranges, documents),
    );
  }

  /** A `pass`, after which `counts` moves by `step` to the rows' expected counts times their `gainOf`. */
  async learn(
    rows: Uint32Array,
    overDocuments: DocumentStep,
    step: number,
    gainOf: (tally: Tally) => number,
  ): Promise<Tally> {
    const { lanes, nearRanges: near } = this;
    let isPutOff = false;
    const tally = await this.byWindows(rows, overDocuments, async (ranges, documents) => {
      isPutOff = documents === rows.length && near > 0;
      if (!isPutOff) await lanes.run('scatter', ranges, documents);
    });
    if (isPutOff) await lanes.run('scatterAndBlend', near, rows.length, step, gainOf(tally));
    else await lanes.run('blend', this.layout.blocks, step, gainOf(tally));
    return tally;
  }

  /** The sum of `counts` for each topic. */
  async topicTotals(): Promise<Float64Array> {
    await this.lanes.run('tallyTopics', this.layout.blocks);
    const tally = this.emptyTally();
    this.addTallies(tally, this.layout.blocks);
    return tally.totals;
  }

  /** `counts`, topic after topic. */
  async exportTopics(): Promise<Float64Array> {
    await this.lanes.run('exportTopics', this.layout.blocks);
    return this.topics;
  }

  close(): void {
    this.lanes.close();
    this.storedCounts?.release();
    this.corpus.local.memory.release(corpusBytes(this.layout));
  }

  emptyTally(): Tally {
    const { k } = this.layout;
    return { totals: new Float64Array(k), evidence: new Float64Array(k), logLikelihood: 0 };
  }

  /** Takes the rows a window at a time through a phase over documents and then one over words. */
  protected async byWindows(
    rows: Uint32Array,
    [name, ...numbers]: DocumentStep,
    overWords: (ranges: number, documents: number) => Promise<void>,
  ): Promise<Tally> {
    const { window } = this;
    const tally = this.emptyTally();
    for (let done = 0; done < rows.length; done += window.documents) {
      window.open(rows.subarray(done));
      await this.lanes.run(name, window.tasks, ...numbers);
      await overWords(this.ranges, window.documents);
      this.addTallies(tally, window.tasks);
      window.close();
    }
    return tally;
  }

  protected addTallies(tally: Tally, tasks: number): void {
    const { k, width, tallyBytes, at } = this.layout;
    const { totals, evidence } = tally;
    const tallies = this.heap.doubles(at.tallies, (tasks * tallyBytes) / 8);
    for (let start = 0; start < tallies.length; start += tallyBytes / 8) {
      for (let topic = 0; topic < k; topic++) {
        totals[topic] += tallies[start + topic];
        evidence[topic] += tallies[start + width + topic];
      }
      tally.logLikelihood += tallies[start + 2 * width];
    }
  }
}
