// Tells which newsgroup a post is from by its topic mix, from JSON lines with the fields group and text.
//   npx tsx examples/classify-posts.ts 20news-train.jsonl.gz [TOPICS]
import { SparkSession } from 'hibana';
import { LDA } from 'hibana/lda';
import {
  CountVectorizer,
  IndexToString,
  LogisticRegression,
  MulticlassClassificationEvaluator,
} from 'hibana/ml';
import { Pipeline, RegexTokenizer, StopWordsRemover, StringIndexer } from 'hibana/ml';

const [path = '20news-train.jsonl.gz', topics = '100'] = process.argv.slice(2);
const spark = SparkSession.builder().appName('classify-posts').master('local[*]').getOrCreate();

const posts = (await spark.read.json(path)).select('group', 'text').cache();
const [training, heldOut] = posts.randomSplit([0.8, 0.2], 1);
const groups = await new StringIndexer({ inputCol: 'group', outputCol: 'label' }).fit(posts);

const model = await new Pipeline({
  stages: [
    groups,
    new RegexTokenizer({ inputCol: 'text', outputCol: 'words', pattern: '[a-z]{3,}', gaps: false }),
    new StopWordsRemover({ inputCol: 'words', outputCol: 'terms' }),
    new CountVectorizer({ inputCol: 'terms', outputCol: 'features', minDF: 5, maxDF: 0.2 }),
    new LDA({ k: Number(topics), optimizer: 'fast', seed: 1 }),
    new LogisticRegression({ featuresCol: 'topicDistribution', regParam: 0.01 }),
    new IndexToString({ inputCol: 'prediction', outputCol: 'guess', labels: groups.labels }),
  ],
}).fit(training);

const predictions = model.transform(heldOut).select('group', 'guess', 'label', 'prediction').cache();
const evaluator = new MulticlassClassificationEvaluator();
console.log(`Held-out posts: ${await predictions.count()}`);
console.log(`Accuracy: ${await evaluator.evaluate(predictions, { metricName: 'accuracy' })}`);
console.log(`F1: ${await evaluator.evaluate(predictions, { metricName: 'f1' })}`);

console.log('The commonest mistakes:');
const mistakes = predictions.where('label != prediction').groupBy('group', 'guess').count();
await mistakes.orderBy(mistakes.col('count').desc(), 'group', 'guess').show(5, false);
