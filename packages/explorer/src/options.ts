import { DataFrame, type Loose } from '@hibana/dataframe';
import type { mllib, TopicModel } from '@hibana/lda';
import { checkOptions, invalidValue } from '@hibana/lda/internal';
import type { PipelineModel } from '@hibana/ml';

/** A topic model of either API, or a fitted pipeline that has one. */
export type ExplorableModel =
  TopicModel<Loose> | PipelineModel<Loose> | mllib.LocalLDAModel | mllib.DistributedLDAModel;

/** What the page shows beside the topics, and under which names. */
export interface ExploreOptions {
  /** What the model or pipeline can transform, or has transformed. Without it the page has no documents. */
  readonly documents?: DataFrame<Loose>;
  /** The column to quote from. By default the pipeline's input, or else the column of the longest texts. */
  readonly textCol?: string;
  /** The column that names a document. By default one called `title`, `subject`, `name`, `path` or `id`. */
  readonly titleCol?: string;
  /** Columns to break the shares down by. By default, up to three that have few values; `[]` for none. */
  readonly by?: string | readonly string[];
  /** A column of dates, times or years. By default the first such column; `false` for none. */
  readonly time?: string | false;
  /** The word to show for each term, in place of the model's or the pipeline's vocabulary. */
  readonly vocabulary?: readonly string[] | { readonly vocabulary: readonly string[] };
  /** A name for each topic, as the page exports them in JSON. By default a topic's first terms. */
  readonly names?: readonly string[];
  /** The page's heading. */
  readonly title?: string;
}

const COLUMN_OPTIONS = ['textCol', 'titleCol', 'by', 'time'] as const;

const isText = (value: unknown): boolean => typeof value === 'string';

export function checkExploreOptions(options: ExploreOptions, k: number): void {
  checkOptions('explore', options, ['documents', ...COLUMN_OPTIONS, 'vocabulary', 'names', 'title']);
  const { documents, names, title = '' } = options;
  if (documents !== undefined && !(documents instanceof DataFrame)) {
    throw invalidValue('documents', 'a DataFrame', documents);
  }
  const needsDocuments = COLUMN_OPTIONS.find((name) => options[name]);
  if (needsDocuments && !documents)
    throw invalidValue(`With ${needsDocuments}, documents`, 'a DataFrame', documents);
  if (!isText(title)) throw invalidValue('title', 'a string', title);
  if (names !== undefined && !(Array.isArray(names) && names.length === k && names.every(isText))) {
    throw invalidValue('names', `${k} strings, one for each topic`, names);
  }
}
