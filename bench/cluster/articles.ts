import { functions as F, type SparkSession } from 'hibana';
import { LDA } from 'hibana/lda';
import { CountVectorizer, Pipeline } from 'hibana/ml';
import { DocumentAssembler, Finisher, Normalizer, Stemmer, StopWordsCleaner, Tokenizer } from 'hibana/nlp';

export const K = 100;
export const VOCAB_SIZE = 100_000;
/** The default for a corpus of this size. Topics are this and the tokens, which can thus be counted. */
const TOPIC_CONCENTRATION = 0.1;

export interface ArticlesRun {
  readonly tokens: number;
  /** Reading and annotating twice: for the vocabulary, and for the vectors, which are then packed. */
  readonly prepareSeconds: number;
  /** Between one report of progress and the next. On a cluster, each is a round. */
  readonly stepSeconds: number[];
}

/** The Wikipedia example's pipeline on whole articles, and then the optimizer `fast`. */
export async function trainOnArticles(spark: SparkSession, path: string): Promise<ArticlesRun> {
  const start = performance.now();
  const files = await spark.sparkContext.wholeTextFiles(path).toDF();
  const articles = files.select(F.explode(F.split(F.col('_2'), '</doc>\n')).alias('article'));
  const stages = [
    new DocumentAssembler({ inputCol: 'article', outputCol: 'document', cleanupMode: 'shrink' }),
    new Tokenizer({ inputCols: ['document'], outputCol: 'token' }),
    new Normalizer({ inputCols: ['token'], outputCol: 'normalized', lowercase: true }),
    new StopWordsCleaner({ inputCols: ['normalized'], outputCol: 'kept' }),
    new Stemmer({ inputCols: ['kept'], outputCol: 'stem' }),
    new Finisher({ inputCols: ['stem'], outputCols: ['terms'] }),
    new CountVectorizer({ inputCol: 'terms', outputCol: 'features', vocabSize: VOCAB_SIZE }),
  ];
  const counts = (await new Pipeline({ stages }).fit(articles)).transform(articles);

  const times = [0];
  let prepareSeconds = 0;
  const onProgress = ({ seconds }: { seconds: number }): void => {
    prepareSeconds = (performance.now() - start) / 1000 - seconds;
    times.push(seconds);
  };
  const model = await new LDA({
    k: K,
    optimizer: 'fast',
    seed: 1,
    topicConcentration: TOPIC_CONCENTRATION,
    onProgress,
  }).fit(counts);
  const weight = model
    .topicsMatrix()
    .toArray()
    .reduce((total, value) => total + value, 0);
  const tokens = weight - K * model.vocabSize() * TOPIC_CONCENTRATION;
  return { tokens, prepareSeconds, stepSeconds: times.slice(1).map((time, at) => time - times[at]) };
}
