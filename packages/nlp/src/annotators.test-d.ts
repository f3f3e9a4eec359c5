import type { DataFrame } from '@hibana/dataframe';
import { Pipeline, z } from '@hibana/ml';
import {
  defineAnnotator,
  DocumentAssembler,
  Finisher,
  Lemmatizer,
  LightPipeline,
  Normalizer,
} from '@hibana/nlp';
import { PretrainedPipeline, Stemmer, StopWordsCleaner, Tokenizer, type Annotation } from '@hibana/nlp';
import { expectTypeOf } from 'vitest';

declare const texts: DataFrame<{ text: string }>;

// Options name the column that an annotator adds.
const documents = new DocumentAssembler({ inputCol: 'text', outputCol: 'document' }).transform(texts);
const tokenizer = await new Tokenizer({ inputCols: ['document'], outputCol: 'token' }).fit(documents);
const [row] = await tokenizer.transform(documents).collect();
expectTypeOf(row.token).toEqualTypeOf<Annotation[]>();
expectTypeOf(row.text).toEqualTypeOf<string>();

// Setters chain, as in a ported script.
const model = await new Pipeline({
  stages: [
    new DocumentAssembler().setInputCol('text').setOutputCol('document').setCleanupMode('shrink'),
    new Tokenizer().setInputCols(['document']).setOutputCol('token').addException('New York').setMinLength(2),
    new Normalizer().setInputCols('token').setSlangDictionary('slang.txt', ',').setLowercase(true),
    StopWordsCleaner.pretrained('stopwords_de', 'de').setInputCols('token').setCaseSensitive(false),
    new Lemmatizer({ inputCols: ['token'] }).setDictionary('lemmas.txt', '->', '\t').setOutputCol('lemma'),
    new Stemmer({ inputCols: ['lemma'], outputCol: 'stem', language: 'de' }),
    new Finisher({ inputCols: ['stem'], outputCols: ['terms'] }),
  ],
}).fit(texts);
(await model.transform(texts).collect())[0].terms.length;

// A Finisher drops the annotations, unless a flag changes what it does.
const tokens = tokenizer.transform(documents);
const finisher = new Finisher().setInputCols(['token']).setOutputCols(['terms']);
expectTypeOf(await finisher.transform(tokens).first()).toEqualTypeOf<{ text: string; terms: string[] }>();
const whole = await new Pipeline({ stages: [tokenizer, new Finisher({ outputCols: ['terms'] })] }).fit(
  documents,
);
expectTypeOf(await whole.transform(documents).first()).toEqualTypeOf<{ text: string; terms: string[] }>();
expectTypeOf(await finisher.setCleanAnnotations(false).transform(tokens).first()).toBeAny();
expectTypeOf(
  await new Finisher({ outputCols: ['terms'], outputAsArray: false }).transform(tokens).first(),
).toBeAny();

expectTypeOf(new LightPipeline(model).annotate('a').stem).toEqualTypeOf<string[]>();
expectTypeOf(new PretrainedPipeline('topic_terms').annotate(['a'])[0].terms).toEqualTypeOf<string[]>();

// @ts-expect-error There is no such param.
new Normalizer({ lowerCase: true });

const Shout = defineAnnotator({
  name: 'com.example.Shout',
  inputAnnotatorTypes: ['token'],
  outputAnnotatorType: 'token',
  params: z.object({ times: z.int().default(2) }),
  annotate: (tokens, { times }) => tokens.map((token) => ({ ...token, result: token.result.repeat(times) })),
});
expectTypeOf(new Shout({ inputCols: ['token'] }).setTimes(3).getTimes()).toEqualTypeOf<number>();
