import type { ByteStore } from '@hibana/dataframe/internal';
import type { Corpus } from '../../corpus/corpus.js';
import { bytesOf } from '../bytes.js';
import type { CheckpointParts } from '../checkpoint.js';
import { addTally } from '../fast-pass.js';
import type { Needs } from '../layout.js';
import { Workspace, type DocumentStep, type Tally } from '../workspace.js';
import { Rounds } from './rounds.js';
import type { PassModel, PassSums } from './rounds.worker.js';
import { addRows } from './word-rows.js';

/**
 * The driver's workspace when the documents are on a cluster. It holds only the model, and each pass is a round,
 * so `online` and `em` do the arithmetic that they do locally, with the sums in another order.
 */
export class RoundWorkspace extends Workspace {
  /** Its `needs` are those of the partitions. */
  rounds!: Rounds;

  static async over(corpus: Corpus, needs: Needs, run: { signal?: AbortSignal }): Promise<RoundWorkspace> {
    const ownNeeds = { ...needs, documentCounts: false };
    const workspace = await RoundWorkspace.open(corpus, ownNeeds, { ...run, expectedSeconds: 0 });
    workspace.rounds = new Rounds(corpus.rounds!, { ...needs, base: false });
    return workspace;
  }

  /** One partition has all the documents, and some have words. */
  get isSolo(): boolean {
    return this.rounds.data.summaries.length === 1 && this.corpus.filledRows.length > 0;
  }

  /** Whether documents keep their topic counts between rounds. Where `fast` merges partitions, they start afresh. */
  get keepsCounts(): boolean {
    const { documentCounts, separateCounts } = this.rounds.needs;
    return documentCounts && (separateCounts || this.isSolo);
  }

  override pass(rows: Uint32Array, step: DocumentStep): Promise<Tally> {
    const { at } = this.layout;
    const splits = step[0] === 'splitDocuments';
    const model: PassModel = {
      step,
      batch: rows === this.corpus.filledRows ? undefined : rows,
      rows: splits ? undefined : this.matrix(at.rows).slice(),
      documentPrior: this.row(at.documentPrior).slice(),
      topicScales: this.row(at.topicScales).slice(),
      startGamma: this.row(at.startGamma).slice(),
    };
    return this.sumRound('pass', model, splits ? at.counts : at.sums);
  }

  override async learn(
    rows: Uint32Array,
    overDocuments: DocumentStep,
    step: number,
    gainOf: (tally: Tally) => number,
  ): Promise<Tally> {
    const tally = await this.pass(rows, overDocuments);
    await this.lanes.run('blend', this.layout.blocks, step, gainOf(tally));
    return tally;
  }

  /** A round whose partitions' sums are added to the matrix at an address. Returns the sum of their tallies. */
  async sumRound(name: 'pass' | 'studyPartition', model: object, address: number): Promise<Tally> {
    const whole = this.emptyTally();
    const add = ({ tally, sums }: PassSums): void => {
      addTally(whole, tally);
      addRows(this.matrix(address), this.layout.width, sums);
    };
    await this.rounds.run(name, model, add, { keeps: this.keepsCounts, signal: this.signal });
    return whole;
  }

  override async checkpointParts(): Promise<CheckpointParts> {
    const { rounds, signal, corpus, layout } = this;
    const documents: ByteStore = corpus.local.createStore();
    await rounds.run('digest', {}, (digest: Uint8Array) => documents.append(digest), { signal });
    if (!this.keepsCounts) return { documents, counts: this.documentCounts() };

    const counts = new Uint8Array(corpus.allRows.length * layout.stride);
    return {
      documents,
      counts: bytesOf(counts),
      fetchCounts() {
        let filled = 0;
        const append = (part: Uint8Array): void => {
          counts.set(part, filled);
          filled += part.length;
        };
        return rounds.run('topicCounts', {}, append, { signal });
      },
      sendCounts: () => rounds.run('setTopicCounts', { counts }, () => {}, { keeps: true, signal }),
    };
  }
}
