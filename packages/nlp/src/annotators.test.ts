import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Pipeline, z } from '@hibana/ml';
import * as nlp from '@hibana/nlp';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { temporaryFolder } from '../../../test/folders/temporary-folder.js';
import { brief, columnsOf, pipelineOf, runCase, textFrame } from './fixtures/run-case.js';

const { CollocationDetector, DocumentAssembler, Finisher, Lemmatizer, LightPipeline, Normalizer } = nlp;
const { SentenceDetector, Stemmer, Tokenizer } = nlp;

const fixture = (name) => JSON.parse(readFileSync(new URL(`./fixtures/${name}`, import.meta.url), 'utf8'));
const cases = fixture('annotator-cases.json');
const answers = fixture('spark-nlp-answers.json');

const spark = nlp.start();
const folder = temporaryFolder('nlp');
afterAll(() => spark.stop());

const documents = () => new DocumentAssembler({ inputCol: 'text' });
const afterTokens = (...stages) => new Pipeline({ stages: [documents(), new Tokenizer(), ...stages] });
const resultsOf = async (df, name) =>
  (await df.collect()).map((row) => row[name].map(({ result }) => result));

function planOf(df) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  df.explain();
  const printed = log.mock.calls.join('\n');
  log.mockRestore();
  return printed;
}

async function run(pipeline, texts) {
  const df = textFrame(spark, texts);
  return (await pipeline.fit(df)).transform(df);
}

async function savedAndLoaded(stage, name) {
  await stage.save(join(folder, name));
  return stage.constructor.load(join(folder, name));
}

function fileWith(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

describe.each(Object.keys(cases))('%s', (name) => {
  const { texts, stages } = cases[name];

  test('gives Spark NLP’s columns and types, before and after saving', async () => {
    const df = textFrame(spark, texts);
    const pipeline = await savedAndLoaded(pipelineOf({ stages }), `${name}-unfitted`);
    const model = await savedAndLoaded(await pipeline.fit(df), name);
    for (const output of [await runCase(spark, cases[name]), model.transform(df).drop('text')]) {
      expect(await columnsOf(output)).toEqual(answers[name].columns);
      expect(output.columns).toEqual(Object.keys(answers[name].columns));
      const types = new Set(output.schema.fields.map(({ dataType }) => dataType.json()));
      expect(new Set([...types].map((type) => JSON.parse(type)))).toEqual(new Set(answers[name].types));
    }
    expect(model.transformSchema(df.schema).json()).toBe(model.transform(df).schema.json());
  });

  test('gives the same results in a LightPipeline', async () => {
    const annotators = stages.filter((stage) => stage.class !== 'Finisher');
    const light = new LightPipeline(await pipelineOf({ stages: annotators }).fit(textFrame(spark, [])));
    const rows = light.fullAnnotate(texts.map((text) => text ?? ''));
    const withoutMetadata = (lines) => lines.map((line) => line.replace(/\{.*?\}/, ''));
    for (const { outputCol } of annotators) {
      const ours = rows.map((row) => withoutMetadata(row[outputCol].map(brief)));
      expect(ours, outputCol).toEqual(answers[name].columns[outputCol].map(withoutMetadata));
    }
  });
});

describe('frames', () => {
  test('neighbouring annotators are one stage, and give the same stems when a cache parts them', async () => {
    const stemmer = new Stemmer({ inputCols: ['token'], outputCol: 'stem' });
    const finisher = new Finisher({ inputCols: ['stem'] });
    const tokens = await run(afterTokens(), ['Running dogs', null]);
    const expected = [
      { text: 'Running dogs', finished_stem: ['run', 'dog'] },
      { text: null, finished_stem: [] },
    ];
    const plan = planOf(finisher.transform(stemmer.transform(tokens)));
    expect(plan).toContain('DocumentAssembler + Tokenizer + Stemmer + Finisher');
    expect(await finisher.transform(stemmer.transform(tokens)).collect()).toEqual(expected);
    expect(await finisher.transform(stemmer.transform(tokens.cache())).collect()).toEqual(expected);
  });

  test('a document takes an id, metadata, a number or an array of texts', async () => {
    const schema = '`the.id` int, about map<string,string>, parts array<string>';
    const df = spark.createDataFrame([[7, { by: 'me' }, ['a', 'b c']]], schema);
    const documentsOf = async (params) =>
      (await columnsOf(new DocumentAssembler(params).transform(df))).document[0];
    expect(await documentsOf({ inputCol: 'the.id', idCol: 'the.id', metadataCol: 'about' })).toEqual([
      'document 0..0 {by=me,id=7,sentence=0} 7',
    ]);
    expect(await documentsOf({ inputCol: 'parts' })).toEqual([
      'document 0..0 {sentence=0} a',
      'document 0..2 {sentence=1} b c',
    ]);
  });

  test('exploded sentences get a row each, and can be tokenized', async () => {
    const detector = new SentenceDetector({
      inputCols: ['document'],
      outputCol: 'one',
      explodeSentences: true,
    });
    const pipeline = new Pipeline({ stages: [documents(), detector, new Tokenizer({ inputCols: ['one'] })] });
    expect((await columnsOf(await run(pipeline, ['', 'Go. Up']))).token).toEqual([
      ['token 0..1 {sentence=0} Go', 'token 2..2 {sentence=0} .'],
      ['token 4..5 {sentence=1} Up'],
    ]);
  });

  test('by default a huge sentence is kept, and a huge token is not', async () => {
    const detector = new SentenceDetector({ inputCols: ['document'], outputCol: 'sentence' });
    const [{ sentence, token }] = await (
      await run(afterTokens(detector), [`${'x'.repeat(100_000)} y`])
    ).collect();
    expect([...sentence, ...token].map(({ result }) => result.length)).toEqual([100_002, 1]);
  });

  test('a null annotation column counts as empty', async () => {
    const df = documents().transform(textFrame(spark, ['b']));
    const holed = spark.createDataFrame([['a', null], ...(await df.collect())], df.schema);
    expect(await resultsOf(new nlp.TokenizerModel().transform(holed), 'token')).toEqual([[], ['b']]);
    expect(await resultsOf(new nlp.RegexTokenizer().transform(holed), 'regexToken')).toEqual([[], ['b']]);
  });

  test('characters that Spark NLP uses as marks stay as they are in sentences', async () => {
    const detector = new SentenceDetector({ inputCols: ['document'], outputCol: 'sentence' });
    const output = await run(new Pipeline({ stages: [documents(), detector] }), ['╔a\uF050b\uF051. C']);
    expect(await resultsOf(output, 'sentence')).toEqual([['╔a\uF050b\uF051.', 'C']]);
  });

  test('a Finisher gives the numbers of embeddings on request', async () => {
    const type = documents().transform(textFrame(spark, [])).schema.get('document').dataType;
    const row = [[['word_embeddings', 0, 0, 'a', {}, [1, 0.5]]]];
    const df = spark.createDataFrame([row], `vectors ${type.simpleString()}`);
    const finisher = new Finisher({
      inputCols: ['vectors'],
      outputCols: ['out'],
      parseEmbeddingsVectors: true,
    });
    expect(await finisher.transform(df).collect()).toEqual([{ out: ['1.0 0.5'] }]);
    expect(await finisher.setOutputAsArray(false).transform(df).collect()).toEqual([{ out: '1.0#0.5' }]);
  });
});

describe('wrong wiring is refused before any data is read', () => {
  const fail = () => {
    throw new Error('The data was read');
  };
  const failing = { name: 'fail', reason: 'it is a test', factory: () => fail };
  const unreadable = () => textFrame(spark, ['a']).withStage(failing, ['text'], 'text string');
  const learner = () => new CollocationDetector({ inputCols: ['token'], outputCol: 'phrase' });

  test.each([
    [
      [new Tokenizer()],
      /`document`, which does not exist. Add a DocumentAssembler with outputCol 'document'/,
    ],
    [
      [new Tokenizer({ inputCols: ['text'] })],
      /needs document .* `text` \(string\). Add a DocumentAssembler/,
    ],
    [[documents(), new Stemmer({ inputCols: ['document'] })], /needs token annotations.*Add a Tokenizer/],
    [
      [afterTokens(learner()), new Stemmer({ inputCols: ['tokens'] })],
      /or name 'token' or 'phrase' in inputCols/,
    ],
    [[afterTokens(), new nlp.TokenAssembler({ inputCols: ['token'] })], /needs document annotations/],
    [[afterTokens(), new Stemmer({ inputCols: ['token', 'document'] })], /takes one column each of token/],
    [[afterTokens(), new Stemmer()], /needs a value for `inputCols`/],
    [[afterTokens(), new Lemmatizer({ inputCols: ['token'] })], /Call setDictionary/],
    [[afterTokens(learner()), new nlp.DocumentNormalizer({ replacement: '$1' })], /refers to group 1/],
    [[new DocumentAssembler({ inputCol: 'txt' })], /nearest columns are: `text`/],
    [[new Finisher({ inputCols: ['text'] })], /needs annotations, but `text` is string/],
    [[afterTokens(), new Finisher({ inputCols: ['token'], outputCols: ['a', 'b'] })], /1 inputCols but 2/],
    [
      [afterTokens(learner()), new Normalizer({ inputCols: ['token'], minLength: 3, maxLength: 2 })],
      /keep nothing/,
    ],
  ])('%#', async (stages, message) => {
    await expect(new Pipeline({ stages }).fit(unreadable())).rejects.toThrow(message);
  });
});

test.each([
  [() => new DocumentAssembler({ cleanupMode: 'squash' }), /cleanupMode.*'squash'.*shrink_full/],
  [() => new Tokenizer().setContextChars(['ab']), /contextChars/],
  [() => new Tokenizer().setPrefixPattern('(a)'), /must start with/],
  [() => new Normalizer().setCleanupPatterns(['[a']), /cleanupPatterns.*\[a/],
  [() => new Stemmer().setLanguage('klingon'), /'klingon'.*german/],
  [() => new Lemmatizer().setDictionary('lemmas.txt', '->'), /valueDelimiter/],
  [() => nlp.start({ cores: 2 }), /no option 'cores'/],
])('a bad param is refused: %#', (make, message) => {
  expect(make).toThrow(message);
});

describe('dictionaries', () => {
  const lemmatizer = (path) =>
    new Lemmatizer({ inputCols: 'token', outputCol: 'out' }).setDictionary(path, '->', ' ');

  test.each(['utf8', 'utf16le'])('may have a %s byte order mark and Windows line ends', async (encoding) => {
    const path = fileWith('windows.txt', Buffer.from('\uFEFFbe -> is are\r\n\r\ngo -> went\r\n', encoding));
    expect(await resultsOf(await run(afterTokens(lemmatizer(path)), ['is went']), 'out')).toEqual([
      ['be', 'go'],
    ]);
  });

  test.each([
    [join(folder, 'none.txt'), /PATH_NOT_FOUND.*none\.txt/],
    [fileWith('commas.txt', 'be,is\n'), /No line .* has the keyDelimiter '->'.*'be,is'/],
    [fileWith('latin1.txt', Buffer.from('été -> étés', 'latin1')), /not UTF-8/],
  ])('that cannot be used are refused: %#', async (path, message) => {
    await expect(run(afterTokens(lemmatizer(path)), [])).rejects.toThrow(message);
  });

  test('can be learned from columns of forms and lemmas', async () => {
    const stems = new Stemmer({ inputCols: ['token'], outputCol: 'lemma' });
    const learner = new Lemmatizer({ inputCols: ['token'], outputCol: 'out', formCol: 'token' });
    const model = await afterTokens(stems, learner).fit(textFrame(spark, ['dogs running']));
    expect(new LightPipeline(model).annotate('running cats').out).toEqual(['run', 'cats']);
  });

  test('of slang can match by case', async () => {
    const normalizer = new Normalizer({ inputCols: ['token'], outputCol: 'out', slangMatchCase: true });
    normalizer.setSlangDictionary(fileWith('slang.txt', 'US,united states'), ',');
    expect(await resultsOf(await run(afterTokens(normalizer), ['US us']), 'out')).toEqual([
      ['united', 'states', 'us'],
    ]);
  });

  test('are saved as JSON, and a damaged one is named', async () => {
    const model = new nlp.LemmatizerModel().setLemmaDict({ is: 'be' });
    await model.save(join(folder, 'lemmas'));
    const field = join(folder, 'lemmas', 'fields', 'lemmaDict');
    const file = join(field, readdirSync(field)[0]);
    expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual([['is', 'be']]);
    writeFileSync(file, '[1]');
    await expect(nlp.LemmatizerModel.load(join(folder, 'lemmas'))).rejects.toThrow(file);
  });
});

test('a LightPipeline keeps what a Finisher reads, and passes over lazy annotators', async () => {
  const stemmer = () => new Stemmer({ inputCols: ['token'], outputCol: 'stem' });
  const lightOf = async (...stages) =>
    new LightPipeline(await afterTokens(...stages).fit(textFrame(spark, [])));
  const finished = await lightOf(stemmer(), new Finisher({ inputCols: ['stem'] }));
  expect(finished.annotate('Cats \ud800')).toEqual({ stem: ['cat', '\ud800'] });
  expect(finished.annotate(['', 'dogs'])).toEqual([{ stem: [] }, { stem: ['dog'] }]);
  expect(Object.keys((await lightOf(stemmer().setLazyAnnotator(true))).annotate('a'))).toEqual([
    'document',
    'token',
  ]);
  expect(() => finished.annotate(7)).toThrow(/Only a text/);
  expect(() => new LightPipeline(afterTokens())).toThrow(/await pipeline.fit/);
});

describe('collocations', () => {
  const texts = [
    'in new york now',
    'new york , york city',
    'a new york city day',
    'in a new way',
    'now , now , in',
  ];
  const detector = () => new CollocationDetector({ inputCols: ['token'], outputCol: 'phrase', minCount: 2 });

  test('are scored by NPMI, and the stronger of two overlapping ones is joined', async () => {
    const model = await savedAndLoaded(await afterTokens(detector()).fit(textFrame(spark, texts)), 'phrases');
    // Of 20 words, "new" and "york" make 4 each, "a" and "city" 2 each.
    const pair = (first, second, count, ratio) => ({
      first,
      second,
      count,
      score: expect.closeTo(Math.log(ratio) / Math.log(20 / count)),
    });
    expect(model.stages[2].collocations).toEqual([
      pair('a', 'new', 2, 5),
      pair('york', 'city', 2, 5),
      pair('new', 'york', 3, 3.75),
    ]);
    expect(
      (await columnsOf(model.transform(textFrame(spark, ['new york', 'new york city'])))).phrase,
    ).toEqual([
      ['token 0..7 {sentence=0} new_york'],
      ['token 0..2 {sentence=0} new', 'token 4..12 {sentence=0} york_city'],
    ]);
  });

  test('are none in an empty frame', async () => {
    expect((await afterTokens(detector()).fit(textFrame(spark, []))).stages[2].collocations).toEqual([]);
  });
});

describe('a user’s annotator', () => {
  const define = (name, annotate, more) =>
    nlp.defineAnnotator({
      name: `com.example.${name}`,
      inputAnnotatorTypes: ['token'],
      outputAnnotatorType: 'token',
      params: z.object({ mark: z.string().default('!') }),
      annotate,
      ...more,
    });
  const columns = { inputCols: ['token'], outputCol: 'out' };

  test('has params, feeds later annotators, and is saved by name', async () => {
    const Shout = define('Shout', (tokens, { mark }) =>
      tokens.map((one) => ({ ...one, result: mark + one.result })),
    );
    const pipeline = afterTokens(
      new Shout(columns).setMark('¡'),
      new Stemmer({ inputCols: 'out', outputCol: 'stem' }),
    );
    const df = textFrame(spark, ['Running']);
    const model = await savedAndLoaded(await pipeline.fit(df), 'shout');
    expect(await resultsOf(model.transform(df), 'stem')).toEqual([['¡run']]);
    expect(planOf(model.transform(df))).toMatch(/^(?!.*Driver).*Workers/s);
    expect(new LightPipeline(model).annotate('Running').stem).toEqual(['¡run']);
  });

  test('can be in a module, and then runs only on frames', async () => {
    const source =
      'export const marks = (tokens, { mark }) => [{ begin: 0, end: 0, result: mark + tokens.length }];';
    const Marks = define('Marks', { module: fileWith('marks.mjs', source), export: 'marks' });
    const df = textFrame(spark, ['a b']);
    const model = await afterTokens(new Marks(columns)).fit(df);
    expect((await columnsOf(model.transform(df))).out).toEqual([['token 0..0 {} !2']]);
    expect(() => new LightPipeline(model).annotate('a')).toThrow(/in a LightPipeline/);
    expect(new LightPipeline(model).setIgnoreUnsupported(true).annotate('a').token).toEqual(['a']);
  });

  test('that returns plain strings is told what an annotation needs', async () => {
    const Words = define('Words', (tokens) => tokens.map(({ result }) => result));
    const output = await run(afterTokens(new Words(columns)), ['a']);
    await expect(output.collect()).rejects.toThrow(/needs a result, a begin and an end, but got "a"/);
    expect(() => define('None', 'upper')).toThrow(/Correct annotate/);
  });
});
