// A stage of every class, and frames that it can read.
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { type DataFrame, type SparkSession } from 'hibana';
import * as lda from 'hibana/lda';
import * as ml from 'hibana/ml';
import * as nlp from 'hibana/nlp';
import { arbitraries as arb } from 'hibana/testing';

export type StageCase = [name: string, stage: ml.PipelineStage, frames: fc.Arbitrary<DataFrame>];

const inOut = (inputCol: string): { inputCol: string; outputCol: string } => ({ inputCol, outputCol: 'out' });
const reading = (...inputCols: string[]): { inputCols: string[]; outputCol: string } => ({
  inputCols,
  outputCol: 'out',
});

function corpora(spark: SparkSession, minDocumentsPerTopic = 3): fc.Arbitrary<DataFrame> {
  return arb
    .corpus({ minDocumentsPerTopic })
    .map(({ documents, schema }) => spark.createDataFrame(documents, schema));
}

export function featureCases(spark: SparkSession): StageCase[] {
  const texts = arb.frame(spark, 'id int, text string not null');
  const word = arb.messyText({ maxWords: 1 });
  const terms = (minRows: number): fc.Arbitrary<DataFrame> =>
    arb.frame(spark, 'terms array<string>', {
      minRows,
      columns: { terms: fc.array(word, { minLength: minRows }) },
    });
  const vectors = arb.frame(spark, 'x double, v vector', {
    minRows: 1,
    columns: { v: arb.vector({ size: 4 }) },
  });
  const labels = arb.frame(spark, 'label string, n int', { minRows: 1 });
  const indices = arb.frame(spark, 'index double', { columns: { index: fc.nat(1) } });
  const statement = 'SELECT *, length(text) AS size FROM __THIS__ WHERE id > 0';
  const counting = [
    new ml.Tokenizer({ inputCol: 'text', outputCol: 'words' }),
    new ml.HashingTF({ inputCol: 'words', outputCol: 'counts', numFeatures: 16 }),
    new ml.IDF(inOut('counts')),
  ];
  return [
    ['Tokenizer', new ml.Tokenizer(inOut('text')), texts],
    [
      'RegexTokenizer',
      new ml.RegexTokenizer({ ...inOut('text'), pattern: '\\W+', minTokenLength: 2 }),
      texts,
    ],
    ['StopWordsRemover', new ml.StopWordsRemover({ ...inOut('terms'), stopWords: ['cat', 'I'] }), terms(0)],
    ['NGram', new ml.NGram({ ...inOut('terms'), n: 3 }), terms(0)],
    ['HashingTF', new ml.HashingTF({ ...inOut('terms'), numFeatures: 32 }), terms(0)],
    ['CountVectorizer', new ml.CountVectorizer({ ...inOut('terms'), vocabSize: 5 }), terms(1)],
    ['IDF', new ml.IDF({ ...inOut('v'), minDocFreq: 2 }), vectors],
    ['Normalizer', new ml.Normalizer({ ...inOut('v'), p: Infinity }), vectors],
    ['StringIndexer', new ml.StringIndexer({ ...inOut('label'), handleInvalid: 'keep' }), labels],
    [
      'StringIndexer that skips',
      new ml.StringIndexer({ inputCols: ['label', 'n'], outputCols: ['i', 'j'], handleInvalid: 'skip' }),
      labels,
    ],
    ['IndexToString', new ml.IndexToString({ ...inOut('index'), labels: ['no', 'yes'] }), indices],
    ['VectorAssembler', new ml.VectorAssembler({ ...reading('x', 'v'), handleInvalid: 'skip' }), vectors],
    ['SQLTransformer', new ml.SQLTransformer({ statement }), texts],
    [
      'Pipeline',
      new ml.Pipeline({ stages: counting }),
      arb.frame(spark, 'text string not null', { minRows: 1 }),
    ],
  ];
}

export async function annotatorCases(spark: SparkSession): Promise<StageCase[]> {
  const texts = arb.frame(spark, 'text string');
  const fixture = (name: string): string =>
    fileURLToPath(new URL(`../../packages/nlp/src/fixtures/${name}`, import.meta.url));
  const prepare = await new ml.Pipeline({
    stages: [
      new nlp.DocumentAssembler({ inputCol: 'text', outputCol: 'document' }),
      new nlp.Tokenizer({ inputCols: ['document'], outputCol: 'token' }),
    ],
  }).fit(spark.createDataFrame([], 'text string'));
  const tokens = texts.map((df) => prepare.transform(df));
  const [document, token, both] = [reading('document'), reading('token'), reading('document', 'token')];
  const Shout = nlp.defineAnnotator({
    name: 'test.Shout',
    inputAnnotatorTypes: ['token'],
    outputAnnotatorType: 'token',
    params: ml.z.object({ mark: ml.z.string().default('!') }),
    annotate: (all, { mark }) => all.map((one) => ({ ...one, result: one.result + mark })),
  });
  const annotators: Record<string, ml.PipelineStage> = {
    DocumentNormalizer: new nlp.DocumentNormalizer({ ...document, lowercase: true }),
    SentenceDetector: new nlp.SentenceDetector(document),
    'SentenceDetector that explodes': new nlp.SentenceDetector({ ...document, explodeSentences: true }),
    Tokenizer: new nlp.Tokenizer({ ...document, exceptions: ['New York'], splitChars: ['-'] }),
    RegexTokenizer: new nlp.RegexTokenizer({ ...document, toLowercase: true }),
    WordSegmenterModel: nlp.WordSegmenterModel.pretrained().setParams(document),
    Normalizer: new nlp.Normalizer({ ...token, lowercase: true }).setSlangDictionary(
      fixture('slang.txt'),
      ',',
    ),
    StopWordsCleaner: new nlp.StopWordsCleaner(token),
    Stemmer: new nlp.Stemmer(token),
    Lemmatizer: new nlp.Lemmatizer(token).setDictionary(fixture('lemmas.txt'), '->', '\t'),
    'the built-in lemmatizer': nlp.LemmatizerModel.pretrained().setParams(token),
    CollocationDetector: new nlp.CollocationDetector({ ...token, minCount: 1 }),
    PerceptronModel: nlp.PerceptronModel.pretrained().setParams(both),
    NGramGenerator: new nlp.NGramGenerator({ ...token, enableCumulative: true }),
    TokenAssembler: new nlp.TokenAssembler(both),
    Finisher: new nlp.Finisher({ inputCols: ['token'], includeMetadata: true }),
    'a defined annotator': new Shout({ ...token, mark: '?' }),
  };
  return [
    ['DocumentAssembler', new nlp.DocumentAssembler({ ...inOut('text'), cleanupMode: 'shrink' }), texts],
    ['a built-in pipeline', new nlp.PretrainedPipeline('topic_terms').model, texts],
    ...Object.entries(annotators).map(([name, stage]): StageCase => [name, stage, tokens]),
  ];
}

export function modelCases(spark: SparkSession): StageCase[] {
  const small = { k: 2, maxIter: 3, seed: 1 };
  const estimator = new lda.LDA({ ...small, optimizer: 'fast' });
  const search = (...ks: number[]): object => ({
    estimator,
    estimatorParamMaps: new ml.ParamGridBuilder().addGrid(estimator.k, ks).build(),
    evaluator: new lda.PerplexityEvaluator(),
  });
  const folded = corpora(spark).map((df) => df.selectExpr('*', 'id % 2 AS fold'));
  return [
    ['LDA, online', new lda.LDA({ ...small, subsamplingRate: 0.5 }), corpora(spark)],
    ['LDA, em', new lda.LDA({ ...small, optimizer: 'em' }), corpora(spark)],
    ['LDA, fast', estimator, corpora(spark)],
    ['LSA', new lda.LSA({ k: 2 }), corpora(spark)],
    ['NMF', new lda.NMF(small), corpora(spark)],
    ['PLSA', new lda.PLSA(small), corpora(spark)],
    ['LogisticRegression', new ml.LogisticRegression({ labelCol: 'topic', regParam: 0.1 }), corpora(spark)],
    // A random split follows the partitions, as in Spark. So one has fixed folds, and the other only one choice.
    ['CrossValidator', new ml.CrossValidator({ ...search(2, 3), numFolds: 2, foldCol: 'fold' }), folded],
    [
      'TrainValidationSplit',
      new ml.TrainValidationSplit({ ...search(3), trainRatio: 0.5 }),
      corpora(spark, 10),
    ],
  ];
}
