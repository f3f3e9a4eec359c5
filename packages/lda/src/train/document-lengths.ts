import { sum } from '@hibana/dataframe/internal';
import type { Corpus } from '../corpus/corpus.js';
import { digamma } from '../numeric/special.js';
import { alphaOf, type Settings } from './trainer.js';
import type { Tally } from './workspace.js';

/** What `fast` works out from the tally of a whole pass, with no more of the documents than their lengths. */
export class DocumentLengths {
  private readonly documentsByLength = new Map<number, number>();

  constructor(
    private readonly corpus: Corpus,
    private readonly settings: Settings,
  ) {
    for (const length of corpus.lengths) {
      this.documentsByLength.set(length, (this.documentsByLength.get(length) ?? 0) + 1);
    }
  }

  /** For each token. The tally lacks the part that normalises the documents' mixtures. */
  logLikelihood(tally: Tally, alpha: Float64Array): number {
    const alphaSum = sum(alpha);
    let logTotals = 0;
    this.documentsByLength.forEach((documents, length) => {
      logTotals += documents * length * Math.log(length + alphaSum);
    });
    return (tally.logLikelihood - logTotals) / this.corpus.tokens;
  }

  /**
   * Minka's fixed point, within limits. While the topics are still alike, the mixtures look even and ask for
   * a large alpha, which would keep them so; and a topic whose alpha is near 0 can never win a document.
   */
  learnAlpha({ evidence: tables }: Tally, alpha: Float64Array): void {
    const { tokens, filledRows } = this.corpus;
    const mostInAll = Math.max(sum(alphaOf(this.settings)), tokens / filledRows.length / 10);
    const scale = Math.min(1 / this.tableRate(sum(alpha)), mostInAll / sum(tables));
    const least = Math.max((scale * sum(tables)) / tables.length / 10, 1e-6);
    alpha.set(tables.map((count) => Math.max(least, count * scale)));
  }

  /** The tables that the documents would have for each unit of alpha. */
  private tableRate(alphaSum: number): number {
    const offset = digamma(alphaSum);
    let rate = 0;
    this.documentsByLength.forEach((documents, length) => {
      rate += documents * (digamma(length + alphaSum) - offset);
    });
    return rate;
  }
}
