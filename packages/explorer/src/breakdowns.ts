import { functions as F, type DataFrame } from '@hibana/dataframe';
import type { TopicModel } from '@hibana/lda';
import { MOST_GROUPS } from './choose-columns.js';
import type { Bin, Breakdown } from './page-data.js';
import { rounded } from './rounded.js';

const MOST_PERIODS = 130;
/** With fewer, a period's share is mostly noise. */
const DOCUMENTS_IN_A_PERIOD = 30;
const PERIOD_DAYS = [
  ['day', 1],
  ['week', 7],
  ['month', 30.4],
  ['year', 365],
] as const;

/** `labelled` has a column `label` besides the mixtures. */
async function binsOf(model: TopicModel, labelled: DataFrame): Promise<Bin[]> {
  const shares = model.topicShares(labelled.where(F.col('label').isNotNull()), { by: 'label' });
  const bins = new Map<string, Bin & { shares: number[] }>();
  for (const { label, topic, share, documents } of await shares.collect()) {
    if (!bins.has(label)) bins.set(label, { label, documents, shares: [] });
    bins.get(label)!.shares[topic] = Number(rounded(share, 3).toFixed(5));
  }
  return [...bins.values()];
}

/** By the commonest values of `key`. A column that was not asked for must have few, and more than one. */
export async function sharesByGroup(
  model: TopicModel,
  frame: DataFrame,
  { key, column, isAskedFor }: { key: string; column: string; isAskedFor: boolean },
): Promise<Breakdown | undefined> {
  const labelled = frame.withColumn('label', F.col(key)).where(F.trim('label').notEqual(''));
  const counts = labelled.groupBy('label').count().orderBy(F.desc('count'), 'label');
  const values = (await counts.take(MOST_GROUPS + 1)).map(({ label }) => label);
  if (values.length === 0 || (!isAskedFor && (values.length < 2 || values.length > MOST_GROUPS)))
    return undefined;
  const common = labelled.where(F.col('label').isin(values.slice(0, MOST_GROUPS)));
  return { column, period: undefined, bins: await binsOf(model, common) };
}

/** In the shortest periods that still make a readable line. `key` is a column of dates. */
export async function sharesOverTime(
  model: TopicModel,
  frame: DataFrame,
  { key, column }: { key: string; column: string },
): Promise<Breakdown | undefined> {
  const { days, dated, spread } = await frame
    .agg(
      F.datediff(F.max(key), F.min(key)).as('days'),
      F.count(key).as('dated'),
      F.countDistinct(key).as('spread'),
    )
    .first();
  if (spread < 2) return undefined;
  const most = Math.min(MOST_PERIODS, Math.max(dated / DOCUMENTS_IN_A_PERIOD, 12), 2 * spread);
  const [period] = PERIOD_DAYS.find(([, length]) => days / length <= most) ?? PERIOD_DAYS[3];
  const start = period === 'day' ? F.col(key) : F.trunc(key, period);
  return { column, period, bins: await binsOf(model, frame.withColumn('label', start.cast('string'))) };
}
