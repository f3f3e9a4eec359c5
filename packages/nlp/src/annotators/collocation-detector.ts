import { functions, type DataFrame } from '@hibana/dataframe';
import { quoteName } from '@hibana/dataframe/internal';
import { registerStage, z } from '@hibana/ml';
import { npmi, type Collocation } from '../algorithms/collocations.js';
import type { AnnotatorStep } from '../chain/step.js';
import { once } from '../once.js';
import { annotatorWith, approachWith } from '../stage/annotator.js';
import { readField, writeField } from '../stage/saved-fields.js';
import { columnParams } from '../stage/shared-params.js';

const params = once(() =>
  z.object({
    ...columnParams('token'),
    minCount: z.int().min(1).default(5).describe('how often a pair must occur'),
    threshold: z
      .number()
      .min(-1)
      .max(1)
      .default(0.5)
      .describe('the least NPMI of a pair: 0 is chance, 1 is always'),
    delimiter: z.string().default('_').describe('what goes between the words of a joined pair'),
  }),
);

const ModelBase = annotatorWith(params);

/** A fitted `CollocationDetector`. */
export class CollocationDetectorModel<Out extends string = string> extends ModelBase<Out> {
  readonly inputAnnotatorTypes = ['token'];
  readonly outputAnnotatorType = 'token';

  /** `collocations` are the pairs that it joins, strongest first. */
  constructor(
    /** The pairs of words that it joins. */
    readonly collocations: readonly Collocation[] = [],
  ) {
    super();
  }

  /** @internal The fitted model can be made stricter, but it knows no pairs below the limits of its fit. */
  protected step(): AnnotatorStep {
    const [minCount, threshold] = [this.getMinCount(), this.getThreshold()];
    const collocations = this.collocations.filter(
      ({ count, score }) => count >= minCount && score >= threshold,
    );
    return { kind: 'collocations', collocations, delimiter: this.getDelimiter() };
  }
}

function compareTexts(left: string, right: string): number {
  return Number(left > right) - Number(left < right);
}

function strongestFirst(left: Collocation, right: Collocation): number {
  const byWords = (): number =>
    compareTexts(left.first, right.first) || compareTexts(left.second, right.second);
  return right.score - left.score || right.count - left.count || byWords();
}

const Base = approachWith(params);

/**
 * Learns which neighbouring words belong together, and makes one token of each such pair: `new_york`.
 * A second one after it finds phrases of three and four words.
 *
 * ```ts
 * new CollocationDetector({ inputCols: ['kept'], outputCol: 'phrase', minCount: 10 });
 * ```
 */
export class CollocationDetector<Out extends string = string> extends Base<
  CollocationDetectorModel<Out>,
  Out
> {
  readonly inputAnnotatorTypes = ['token'];
  readonly outputAnnotatorType = 'token';

  protected async _fit(df: DataFrame): Promise<CollocationDetectorModel<Out>> {
    const module = new URL('./count-pairs.worker.js', import.meta.url);
    const counts: AsyncIterable<{ first: string | null; second: string | null; count: number }> = df
      .select(quoteName(this.getInputCols()[0]))
      .mapWithStage(
        { name: 'CollocationDetector', module, export: 'countPairs' },
        'first string, second string, n int',
      )
      .groupBy('first', 'second')
      .agg(functions.sum('n').alias('count'))
      .where(functions.col('count').geq(this.getMinCount()))
      // With the words first, the pairs can be scored as they come, and only the strong ones are kept.
      .orderBy(functions.col('second').isNotNull())
      .toLocalIterator();

    const threshold = this.getThreshold();
    const words = new Map<string | null, number>();
    const strong: Collocation[] = [];
    for await (const { first, second, count } of counts) {
      if (first === null || second === null) {
        words.set(first, count);
        continue;
      }
      const score = npmi(count, words.get(first)!, words.get(second)!, words.get(null)!);
      if (score >= threshold) strong.push({ first, second, count, score });
    }
    strong.sort(strongestFirst);
    return this.copyValues(new CollocationDetectorModel<Out>(strong));
  }
}

registerStage(CollocationDetector, 'hibana.nlp.CollocationDetector');
registerStage(CollocationDetectorModel, 'hibana.nlp.CollocationDetectorModel', {
  save: (model, folder) => writeField(folder, 'collocations', model.collocations),
  async load(folder) {
    const pair = z.object({ first: z.string(), second: z.string(), count: z.int(), score: z.number() });
    return new CollocationDetectorModel(await readField(folder, 'collocations', z.array(pair)));
  },
});
