import { AnalysisException, StructType, type HibanaError, type SparkSession } from '@hibana/dataframe';
import { PipelineModel } from '@hibana/ml';
import { columnNamed } from './choose-columns.js';
import type { ModelParts } from './model-parts.js';
import { inputOf } from './read-documents.js';

/** Each word is put through the pipeline as a document of its own, which follows any stemmer or lemmatizer. */
async function termsByPipeline(
  session: SparkSession,
  words: readonly string[],
  { preparation, topicModel }: ModelParts,
): Promise<Map<string, number> | undefined> {
  const input = inputOf(preparation);
  if (input === undefined || !topicModel) return undefined;
  const frame = session.createDataFrame(
    words.map((word) => [word]),
    new StructType().add(input, 'string'),
  );
  try {
    const prepared = new PipelineModel([...preparation]).transform(frame);
    const rows = await prepared
      .select(columnNamed(input), columnNamed(topicModel.getFeaturesCol()))
      .collectArrays();
    const known = rows.filter(([, features]) => features?.numActives === 1);
    return new Map(known.map(([word, features]) => [word, features.indices?.[0] ?? features.argmax()]));
  } catch (error) {
    // The pipeline reads more than a column of text.
    if (error instanceof AnalysisException || (error as HibanaError).code?.startsWith('DATATYPE_MISMATCH'))
      return undefined;
    throw error;
  }
}

/** The index of the term that each word counts as. Without a pipeline, a word is the term that is spelt as it is. */
export async function termsOfWords(
  session: SparkSession,
  words: readonly string[],
  parts: ModelParts,
): Promise<Map<string, number>> {
  const spellings = (parts.vocabulary ?? []).map((term, index) => [term.toLowerCase(), index] as const);
  return (await termsByPipeline(session, words, parts)) ?? new Map(spellings.toReversed());
}
