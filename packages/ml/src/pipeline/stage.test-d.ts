import type { DataFrame, Loose, Vector } from '@hibana/dataframe';
import {
  CountVectorizer,
  IDF,
  IDFModel,
  Pipeline,
  RegexTokenizer,
  type CrossValidatorModel,
  type Param,
} from '@hibana/ml';
import { expectTypeOf } from 'vitest';

declare const posts: DataFrame<{ id: number; text: string }>;
declare const untyped: DataFrame;

const tokenizer = new RegexTokenizer({ inputCol: 'text', outputCol: 'words' }).setGaps(true);
const counter = new CountVectorizer({ inputCol: 'words', outputCol: 'counts' });

const [tokenized] = await tokenizer.transform(posts).collect();
expectTypeOf(tokenized).toEqualTypeOf<{ id: number; text: string; words: string[] }>();

const model = await new Pipeline({ stages: [tokenizer, counter] }).fit(posts);
const [counted] = await model.transform(posts).collect();
expectTypeOf(counted.counts).toEqualTypeOf<Vector>();
expectTypeOf(counted.id).toEqualTypeOf<number>();
// @ts-expect-error No stage adds this column.
counted.features;
expectTypeOf(model.stages[1]).toEqualTypeOf<Loose>();

// A setter names the column too.
const weights = await new IDF().setOutputCol('weights').setInputCol('counts').fit(untyped);
const [weighed] = await weights.transform(posts).collect();
expectTypeOf(weighed).toEqualTypeOf<{ id: number; text: string; weights: Vector }>();
const [renamed] = await tokenizer.setOutputCol('parts').transform(posts).collect();
expectTypeOf(renamed).toEqualTypeOf<{ id: number; text: string; parts: string[] }>();
let reused = new RegexTokenizer().setOutputCol('a');
reused = new RegexTokenizer().setOutputCol('b');

// Where the name is not known, the row is loose.
expectTypeOf(await new RegexTokenizer().transform(posts).first()).toBeAny();
expectTypeOf(await tokenizer.setOutputCol(String(1)).transform(posts).first()).toBeAny();
expectTypeOf(await tokenizer.transform(posts, { outputCol: 'other' }).first()).toBeAny();
const [loose] = await (
  await new Pipeline().setStages([tokenizer, counter]).fit(untyped)
)
  .transform(untyped)
  .collect();
expectTypeOf(loose.anything).toEqualTypeOf<Loose>();

expectTypeOf((await IDFModel.load('idf')).numDocs).toEqualTypeOf<number>();
expectTypeOf(counter.minDF).toEqualTypeOf<Param<number>>();
expectTypeOf(counter.getBinary()).toEqualTypeOf<boolean>();
// @ts-expect-error There is no such param.
new CountVectorizer({ minDf: 3 });
// @ts-expect-error There is no such param.
counter.setParams({ minDf: 3 });
// @ts-expect-error It takes a number.
counter.setMinDF('3');

// A tuner's maps can be walked with no cast.
declare const tuned: CrossValidatorModel;
expectTypeOf([...tuned.getEstimatorParamMaps()[0]]).toBeArray();
