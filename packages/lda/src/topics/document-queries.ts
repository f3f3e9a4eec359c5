// Questions about documents, as DataFrame operations and partition stages over their topic mixtures.
import { functions as F, Window } from '@hibana/dataframe';
import type { Column, ColumnOrName, DataFrame, PartitionStage } from '@hibana/dataframe';
import { IllegalArgumentException } from '@hibana/dataframe/internal';
import type { LeaderArgs, SimilarityArgs } from './mixtures.worker.js';
import { checkedChoice, checkOptions, invalidValue } from './options.js';

/** Documents with their mixtures, which are in a column named `MIXTURE` unless they came with them. */
export interface MixedFrame {
  readonly frame: DataFrame;
  readonly mixture: Column;
  readonly k: number;
}

export const MIXTURE = '__hibana_mixture';
const [ROW, FOUND, RANK] = ['__hibana_row', '__hibana_found', '__hibana_rank'];

const PERIODS = ['year', 'quarter', 'month', 'week', 'day', 'hour', 'minute'] as const;

/** The groups of documents in which `topicShares` takes its means. */
export interface TopicSharesOptions {
  /** The columns or expressions to group by. */
  readonly by?: ColumnOrName | readonly ColumnOrName[];
  /** A column of dates or times, whose periods are groups too. */
  readonly time?: ColumnOrName;
  /** The length of those periods: a month by default. */
  readonly every?: (typeof PERIODS)[number];
}

function mixtureStage<Args>(name: string, entry: string, args: Args): PartitionStage<Args> {
  return { name, module: new URL('./mixtures.worker.js', import.meta.url), export: entry, args, light: true };
}

function refuseTaken(method: string, columns: readonly string[], added: readonly string[]): void {
  const taken = columns.find((name) => added.includes(name.toLowerCase()));
  if (taken === undefined) return;
  throw new IllegalArgumentException(
    'COLUMN_ALREADY_EXISTS',
    `${method} adds the column \`${taken}\`, which already exists. Rename that one with withColumnRenamed.`,
  );
}

/** A row for each topic and document that may be among its first, with the two in the struct `FOUND`. */
function leaders({ frame, mixture }: MixedFrame, args: LeaderArgs): DataFrame {
  const stage = mixtureStage('topDocuments', 'batchLeaders', args);
  return frame
    .withStage(stage, [mixture], `${FOUND} array<struct<topic: int, share: double>>`)
    .drop(MIXTURE)
    .withColumn(ROW, F.monotonically_increasing_id())
    .withColumn(FOUND, F.explode(FOUND));
}

export function topDocuments(mixed: MixedFrame, topic: number, n: number): DataFrame {
  refuseTaken('topDocuments', mixed.frame.columns, ['share']);
  return leaders(mixed, { k: mixed.k, topics: [topic], n })
    .withColumn('share', F.col(`${FOUND}.share`))
    .orderBy(F.desc('share'), ROW)
    .limit(n)
    .drop(FOUND, ROW);
}

export function topDocumentsByTopic(mixed: MixedFrame, n: number): DataFrame {
  refuseTaken('topDocumentsByTopic', mixed.frame.columns, ['topic', 'share']);
  const { k } = mixed;
  return leaders(mixed, { k, topics: [...Array(k).keys()], n })
    .withColumns({ topic: F.col(`${FOUND}.topic`), share: F.col(`${FOUND}.share`) })
    .withColumn(RANK, F.row_number().over(Window.partitionBy('topic').orderBy(F.desc('share'), ROW)))
    .where(F.col(RANK).leq(n))
    .orderBy('topic', RANK)
    .drop(FOUND, ROW, RANK);
}

export function similarDocuments({ frame, mixture }: MixedFrame, args: SimilarityArgs, n: number): DataFrame {
  refuseTaken('similarDocuments', frame.columns, ['similarity']);
  return frame
    .withStage(mixtureStage('similarDocuments', 'similarities', args), [mixture], 'similarity double')
    .drop(MIXTURE)
    .withColumn(ROW, F.monotonically_increasing_id())
    .where(F.col('similarity').isNotNull())
    .orderBy(F.desc('similarity'), ROW)
    .limit(n)
    .drop(ROW);
}

/** Sums shares as two whole numbers, so that the bits do not depend on the order of the additions. */
function exactSum(share: Column): Column {
  const scale = 2 ** 30;
  const scaled = share.multiply(scale);
  const rest = F.floor(scaled.minus(F.floor(scaled)).multiply(scale));
  return F.sum(F.floor(scaled)).plus(F.sum(rest).divide(scale)).divide(scale);
}

function groupKeys(frame: DataFrame, options: TopicSharesOptions): ColumnOrName[] {
  checkOptions('topicShares', options, ['by', 'time', 'every']);
  const { by = [], time, every = 'month' } = options;
  const keys = [by].flat();
  if (time === undefined && options.every === undefined) return keys;
  if (time === undefined) throw invalidValue('With `every`, time', 'a column of dates or times', time);
  const [{ name, dataType }] = frame.select(time).schema.fields;
  if (!['date', 'timestamp', 'timestamp_ntz', 'string'].includes(dataType.kind)) {
    throw new IllegalArgumentException(
      'DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE',
      `topicShares needs dates or times in \`${name}\`, but it is ${dataType}. ` +
        'Convert it with F.to_date, or group by it with `by`.',
    );
  }
  return [...keys, F.date_trunc(checkedChoice('every', every, PERIODS), time).as('period')];
}

export function topicShares({ frame, mixture, k }: MixedFrame, options: TopicSharesOptions): DataFrame {
  const keys = groupKeys(frame, options);
  const names = keys.length > 0 ? frame.select(...keys).columns : [];
  const added = ['topic', 'share', 'documents'];
  refuseTaken('topicShares', names, added);
  const places = names.map((_, place) => `key${place}`);
  return frame
    .withStage(mixtureStage('topicShares', 'shareLists', { k }), [mixture], `${FOUND} array<double>`)
    .select(...keys, F.posexplode(FOUND))
    .toDF(...places, 'topic', 'part')
    .groupBy(...places, 'topic')
    .agg(exactSum(F.col('part')).divide(F.count('part')), F.count('part'))
    .orderBy(...places, 'topic')
    .toDF(...names, ...added);
}
