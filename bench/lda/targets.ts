import type { Scores } from './score.js';

/** A system's median time on a corpus, and its mean scores over the seeds. */
export interface Result extends Scores {
  readonly corpus: string;
  readonly system: string;
  readonly seeds: number;
  readonly seconds: number;
  readonly megabytes?: number;
}

interface Target {
  readonly corpus: string;
  readonly system: string;
  readonly against: string;
  readonly sooner: number;
  /** By how much the scores may be worse: a share of the perplexity, and a difference in NPMI. */
  readonly perplexity: number;
  readonly npmi?: number;
  readonly megabytes?: number;
}

const FAST = { system: 'fast', against: 'tomotopy', sooner: 10, perplexity: 0.01, npmi: 0.03 };

const TARGETS: Target[] = [
  { ...FAST, corpus: 'news' },
  { ...FAST, corpus: 'wiki', megabytes: 1024 },
  { ...FAST, corpus: 'headlines', sooner: 1 },
  { ...FAST, corpus: 'books', sooner: 1 },
  { corpus: 'wiki', system: 'fast', against: 'fast-1-core', sooner: 1.7, perplexity: 0 },
  { corpus: 'news', system: 'online', against: 'spark-online', sooner: 20, perplexity: 0.03 },
  { corpus: 'news', system: 'em', against: 'spark-em', sooner: 50, perplexity: 0.03 },
];

/** A row for each target of which both sides were run. */
export function judge(results: readonly Result[]): Record<string, string>[] {
  return TARGETS.flatMap((target) => {
    const [ours, theirs] = [target.system, target.against].map((system) =>
      results.find((result) => result.corpus === target.corpus && result.system === system),
    );
    if (!ours || !theirs) return [];
    const sooner = theirs.seconds / ours.seconds;
    const perplexity = ours.perplexity / theirs.perplexity - 1;
    const npmi = ours.npmi - theirs.npmi;
    const isGood = perplexity <= target.perplexity + 1e-12 && npmi >= -(target.npmi ?? Infinity);
    const isMet =
      isGood && sooner >= target.sooner && (ours.megabytes ?? 0) <= (target.megabytes ?? Infinity);
    return {
      Corpus: target.corpus,
      Hibana: target.system,
      Against: target.against,
      'Times sooner': sooner.toFixed(1),
      Target: String(target.sooner),
      Perplexity: `${(100 * perplexity).toFixed(1)}%`,
      NPMI: npmi.toFixed(3),
      Met: isMet ? 'yes' : 'no',
    };
  });
}
