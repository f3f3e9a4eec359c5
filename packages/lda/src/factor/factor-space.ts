import type { Lanes } from '@hibana/dataframe/internal';
import { sum } from '@hibana/dataframe/internal';
import type { Corpus } from '../corpus/corpus.js';
import { padded } from '../corpus/records.js';
import { addTally } from '../train/fast-pass.js';
import type { Needs } from '../train/layout.js';
import { addRows } from '../train/rounds/word-rows.js';
import { Workspace, type DocumentStep, type Tally } from '../train/workspace.js';
import type { SweepModel, SweepSums } from './factor-rounds.worker.js';
import type { FactorSteps } from './factor-steps.worker.js';

/** A step over documents, with its arguments. */
export type Sweep =
  | readonly ['projectDocuments' | 'measureSigns' | 'descendDocuments' | 'refineDocuments']
  | readonly ['startDocuments', fill: number];

/** Some columns of a matrix that lies row after row in the heap. */
export interface Panel {
  readonly address: number;
  readonly stride: number;
  readonly columns: number;
}

/** For one entry and one column, in one sweep. */
const CELL_SECONDS = 1e-9;
const ROWS_IN_TASK = 1024;

/** Rows are padded to whole tiles of the kernels, with topics that stay zero. */
export function factorNeeds(columns: number, documentCounts: boolean, ownBytes: number = 0): Needs {
  const k = padded(columns);
  const spareBytes = 2 * k * k * 8 + ownBytes;
  return {
    k,
    floatBytes: 8,
    separateCounts: false,
    documentCounts,
    base: false,
    shortLength: 0,
    spareBytes,
    givenK: columns,
  };
}

/** LDA's workspace with the steps of the factorizations. On a cluster it holds the model, and a sweep is a round. */
export class FactorSpace extends Workspace {
  declare readonly lanes: Lanes<FactorSteps>;
  private partitionNeeds!: Needs;

  /** Does `work` in a new space. `sweeps` is a guess at how many it will make. */
  static async using<Result>(
    corpus: Corpus,
    needs: Needs,
    { signal, sweeps }: { signal?: AbortSignal; sweeps: number },
    work: (space: FactorSpace) => Promise<Result>,
  ): Promise<Result> {
    const module = new URL('./factor-steps.worker.js', import.meta.url);
    const expectedSeconds = corpus.rounds ? 0 : sweeps * sum(corpus.entries) * needs.k * CELL_SECONDS;
    const ownNeeds = corpus.rounds ? { ...needs, documentCounts: false } : needs;
    const space = await FactorSpace.open(corpus, ownNeeds, { signal, expectedSeconds, module });
    space.partitionNeeds = factorNeeds(needs.k, needs.documentCounts);
    try {
      return await work(space);
    } finally {
      space.close();
    }
  }

  /** The square matrix that a descent goes by. */
  get gram(): Float64Array {
    return this.heap.doubles(this.layout.at.spare, this.layout.k ** 2);
  }

  /** Where `descendDocuments` adds up the products of the documents' counts. */
  get documentGram(): Float64Array {
    return this.heap.doubles(this.layout.at.spare + this.gram.byteLength, this.gram.length);
  }

  /** The address of the `ownBytes` of its needs. */
  get own(): number {
    return this.layout.at.spare + 2 * this.gram.byteLength;
  }

  panel(address: number): Panel {
    return { address, stride: this.layout.stride, columns: this.layout.k };
  }

  /** `into += left' right`, where both have `rows` rows. */
  addCrossProduct(into: Panel, left: Panel, right: Panel, rows: number): Promise<void> {
    const run = left.columns > 32 ? 16 : 4;
    const a = [left.address, 8, left.stride] as const;
    const b = [right.address, right.stride] as const;
    const sizes = [left.columns, rows, right.columns * 8] as const;
    return this.lanes.run(
      'multiplyAdd',
      Math.ceil(left.columns / run),
      run,
      into.address,
      into.stride,
      ...a,
      ...b,
      ...sizes,
    );
  }

  /** `into += left right`, where the first two have `rows` rows. */
  addProduct(into: Panel, left: Panel, right: Panel, rows: number): Promise<void> {
    const a = [left.address, left.stride, 8] as const;
    const b = [right.address, right.stride] as const;
    const sizes = [rows, left.columns, right.columns * 8] as const;
    const tasks = Math.ceil(rows / ROWS_IN_TASK);
    return this.lanes.run(
      'multiplyAdd',
      tasks,
      ROWS_IN_TASK,
      into.address,
      into.stride,
      ...a,
      ...b,
      ...sizes,
    );
  }

  /** Takes all documents through a step. Those that leave something for the words have it added to `sums`. */
  sweep(step: Sweep): Promise<Tally> {
    if (this.corpus.rounds) return this.sweepByRound(step);
    const [name] = step;
    const thetas = this.panel(this.layout.at.thetas);
    const gram = this.panel(this.documentGram.byteOffset);
    // The lanes of this space have more steps than `DocumentStep` names.
    return this.byWindows(this.corpus.filledRows, step as DocumentStep, async (ranges, documents) => {
      if (name === 'measureSigns' || name === 'startDocuments') return;
      await this.lanes.run(name === 'refineDocuments' ? 'scatter' : 'projectBack', ranges, documents);
      if (name === 'descendDocuments') await this.addCrossProduct(gram, thetas, thetas, documents);
    });
  }

  /** Sets `gram` to the topics' products with each other. */
  measureTopics(): Promise<void> {
    const rows = this.panel(this.layout.at.rows);
    return this.addCrossProduct(this.panel(this.gram.fill(0).byteOffset), rows, rows, this.layout.vocabSize);
  }

  async descendWords(): Promise<Tally> {
    await this.lanes.run('descendWords', this.layout.blocks);
    const tally = this.emptyTally();
    this.addTallies(tally, this.layout.blocks);
    return tally;
  }

  private sweepByRound(step: Sweep): Promise<Tally> {
    const { at, width } = this.layout;
    const { documentGram, partitionNeeds: needs } = this;
    return this.corpus.rounds!.round<SweepModel, SweepSums | undefined, Tally>({
      module: new URL('./factor-rounds.worker.js', import.meta.url),
      export: 'sweep',
      model: {
        needs,
        step,
        rows: this.matrix(at.rows).slice(),
        documentPrior: this.row(at.documentPrior).slice(),
        topicScales: this.row(at.topicScales).slice(),
        gram: this.gram.slice(),
      },
      keeps: needs.documentCounts,
      signal: this.signal,
      initial: this.emptyTally(),
      reduce: (whole, part) => {
        if (!part) return whole;
        addTally(whole, part.tally);
        addRows(this.matrix(at.sums), width, part.sums);
        part.documentGram.forEach((product, cell) => (documentGram[cell] += product));
        return whole;
      },
    });
  }
}
