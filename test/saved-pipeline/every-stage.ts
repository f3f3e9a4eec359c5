// One pipeline with every feature stage, for the tests that move models to and from Spark.
import { SparkSession, type DataFrame, type Loose } from 'hibana';
import * as ml from 'hibana/ml';
import { askPeer, type Peer } from '../peers/peer.js';

const SCHEMA = 'id int, topic string, text string';
const ROWS = [
  [1, 'pets', 'The cat and the Dog met a cat, said Zoë'],
  [2, 'food', 'Fish, fish and more FISH for the cat'],
  [3, 'pets', ''],
  [4, 'misc', 'Zoë 😀 walks the dog'],
];

export function posts(): DataFrame {
  return SparkSession.builder().getOrCreate().createDataFrame(ROWS, SCHEMA);
}

export function everyStage(): ml.Pipeline {
  const stopWords = [...ml.StopWordsRemover.loadDefaultStopWords('english'), 'said'];
  const stages: ml.PipelineStage[] = [
    new ml.Tokenizer({ inputCol: 'text', outputCol: 'pieces' }),
    new ml.RegexTokenizer({ inputCol: 'text', outputCol: 'words', pattern: '\\p{L}+', gaps: false }),
    // The locale is set, because PySpark puts its machine's in the place of a saved default.
    new ml.StopWordsRemover({ inputCol: 'words', outputCol: 'kept', stopWords, locale: 'en_US' }),
    new ml.NGram({ inputCol: 'kept', outputCol: 'pairs' }),
    new ml.HashingTF({ inputCol: 'pairs', outputCol: 'hashed', numFeatures: 32 }),
    new ml.CountVectorizer({ inputCol: 'kept', outputCol: 'counts', minDF: 1, maxDF: 0.9 }),
    new ml.IDF({ inputCol: 'counts', outputCol: 'weights', minDocFreq: 2 }),
    new ml.Normalizer({ inputCol: 'weights', outputCol: 'scaled', p: Infinity }),
    new ml.StringIndexer({ inputCol: 'topic', outputCol: 'label', handleInvalid: 'keep' }),
    new ml.IndexToString({ inputCol: 'label', outputCol: 'topicAgain' }),
    new ml.VectorAssembler({ inputCols: ['scaled', 'label'], outputCol: 'features' }),
    new ml.SQLTransformer({ statement: 'SELECT *, size(kept) AS length FROM __THIS__ WHERE id < 9' }),
  ];
  return new ml.Pipeline({ stages });
}

/** What a fitted pipeline knows and gives, in the form of exchange.py's `describe`. */
export async function describeModel(model: ml.PipelineModel): Promise<Loose> {
  const [vectorizer, idf, , indexer] = model.stages.slice(5);
  const rows = await model.transform(posts()).collectArrays();
  const plain = (value: Loose): Loose => (value?.toArray ? [...value] : value);
  return {
    uids: model.stages.map((stage) => stage.uid),
    vocabulary: vectorizer.vocabulary,
    idf: [[...idf.idf], idf.docFreq, idf.numDocs],
    labels: indexer.labels,
    rows: rows.map((row) => row.map(plain)),
  };
}

/** Has Spark load `model` and `pipeline` from `source`, and save its own fit and the pipeline in `target`. */
export function exchange(peer: Peer, source: string, target: string): Promise<Record<string, Loose>> {
  return askPeer(peer, new URL('./exchange.py', import.meta.url), {
    source,
    target,
    schema: SCHEMA,
    rows: ROWS,
  });
}
