import { functions as F, type Column, type DataFrame } from '@hibana/dataframe';
import type { TopicModel } from '@hibana/lda';
import { PipelineModel, type Transformer } from '@hibana/ml';
import { sharesByGroup, sharesOverTime } from './breakdowns.js';
import { chooseColumns, columnNamed, type Shown, type ShownColumns } from './choose-columns.js';
import type { ExploreOptions } from './options.js';
import type { Breakdown } from './page-data.js';

export interface TopDocument {
  readonly title: string;
  readonly details: string[];
  readonly share: number;
  /** Its start. */
  readonly text: string;
}

export interface DocumentFacts {
  readonly count: number;
  /** Undefined if no document has a known term. */
  readonly shares: number[] | undefined;
  /** For each topic, those with the most of it first. */
  readonly top: TopDocument[][];
  readonly breakdowns: Breakdown[];
}

const TOP_DOCUMENTS = 10;
/** A few more are fetched, as a corpus may hold one text many times. */
const SPARE_DOCUMENTS = 5;
const TEXT_LENGTH = 4000;
const LABEL_LENGTH = 200;
const MOST_UNASKED_BREAKDOWNS = 3;
const MIXTURE = 'mixture';

/** The column that a pipeline's first stage reads. */
export function inputOf([first]: readonly Transformer[]): string | undefined {
  return first?.hasParam('inputCol') && first.isDefined('inputCol')
    ? first.getOrDefault('inputCol')
    : undefined;
}

/** Runs only the stages whose results the documents lack. */
function withMixtures(
  documents: DataFrame,
  model: TopicModel,
  preparation: readonly Transformer[],
): DataFrame {
  if (documents.columns.includes(model.getTopicDistributionCol())) return documents;
  const hasFeatures = documents.columns.includes(model.getFeaturesCol());
  return new PipelineModel([...(hasFeatures ? [] : preparation), model]).transform(documents);
}

async function topDocumentsOf(
  model: TopicModel,
  frame: DataFrame,
  detailKeys: readonly string[],
  datePrecision: number | undefined,
): Promise<TopDocument[][]> {
  const top = Array.from({ length: model.getK() }, (): TopDocument[] => []);
  const leaders = model.topDocumentsByTopic(frame, TOP_DOCUMENTS + SPARE_DOCUMENTS);
  const details = detailKeys.map((key) => {
    const value = F.col(key).cast('string');
    return key === 'time' && datePrecision ? F.substring(value, 1, datePrecision) : value;
  });
  const rows = await leaders.select('topic', 'share', 'title', 'text', ...details).collectArrays();
  for (const [topic, share, title, text, ...values] of rows) {
    const isRepeat = text !== '' && top[topic].some((earlier) => earlier.text === text);
    if (isRepeat || share <= 0 || top[topic].length === TOP_DOCUMENTS) continue;
    top[topic].push({ title, text, share, details: values.filter((value) => value && value !== title) });
  }
  return top;
}

/** By the key of each one's column in `frame`. */
async function breakdownsOf(
  model: TopicModel,
  frame: DataFrame,
  { time, groups }: ShownColumns,
  isAskedFor: boolean,
): Promise<Map<string, Breakdown>> {
  const found = new Map<string, Breakdown>();
  const overTime = time && (await sharesOverTime(model, frame, { key: 'time', column: time.name }));
  if (overTime) found.set('time', overTime);
  for (const [index, { name }] of groups.entries()) {
    if (!isAskedFor && found.size === MOST_UNASKED_BREAKDOWNS) break;
    const byGroup = await sharesByGroup(model, frame, { key: `group${index}`, column: name, isAskedFor });
    if (byGroup) found.set(`group${index}`, byGroup);
  }
  return found;
}

/** Goes through the documents once, and asks its questions of a cache. */
export async function readDocuments(
  documents: DataFrame,
  topicModel: TopicModel,
  preparation: readonly Transformer[],
  options: ExploreOptions,
): Promise<DocumentFacts> {
  const columns = await chooseColumns(documents, options, inputOf(preparation));
  const start = (shown: Shown | undefined, length: number): Column =>
    shown ? F.coalesce(F.substring(shown.value, 1, length), F.lit('')) : F.lit('');
  const frame = withMixtures(documents, topicModel, preparation)
    .select(
      columnNamed(topicModel.getTopicDistributionCol()).as(MIXTURE),
      start(columns.text, TEXT_LENGTH).as('text'),
      start(columns.title, LABEL_LENGTH).as('title'),
      ...(columns.time ? [columns.time.value.as('time')] : []),
      ...columns.groups.map((group, index) => start(group, LABEL_LENGTH).as(`group${index}`)),
    )
    .cache();
  const model = topicModel.copy().setTopicDistributionCol(MIXTURE);
  try {
    const count = await frame.count();
    const shares = (await model.topicShares(frame).collect()).map(({ share }) => share);
    const breakdowns = await breakdownsOf(model, frame, columns, options.by !== undefined);
    return {
      count,
      shares: shares.length > 0 ? shares : undefined,
      top: await topDocumentsOf(model, frame, [...breakdowns.keys()], columns.time?.precision),
      breakdowns: [...breakdowns.values()],
    };
  } finally {
    frame.unpersist();
  }
}
