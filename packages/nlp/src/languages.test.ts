import { join } from 'node:path';
import { PipelineModel } from '@hibana/ml';
import * as nlp from '@hibana/nlp';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { temporaryFolder } from '../../../test/folders/temporary-folder.js';
import { brief, textFrame } from './fixtures/run-case.js';

const { LemmatizerModel, PerceptronModel, PretrainedPipeline, StopWordsCleaner, WordSegmenterModel } = nlp;
const { lemmatize, tagWords } = nlp;

const spark = nlp.start();
const folder = temporaryFolder('languages');
afterAll(() => spark.stop());

const light = (...stages) =>
  new nlp.LightPipeline(new PipelineModel([new nlp.DocumentAssembler({ inputCol: 'text' }), ...stages]));
const onTokens = (stage) => light(new nlp.TokenizerModel(), stage.setInputCols('token').setOutputCol('out'));

describe('English', () => {
  const tagged = (text) =>
    tagWords(text)
      .map(({ lemma, tag }) => `${lemma}/${tag}`)
      .join(' ');

  test.each([
    ['I saw the saw.', 'I/PRP see/VBD the/DT saw/NN ./.'],
    ['The leaves fell as he leaves', 'the/DT leaf/NNS fall/VBD as/IN he/PRP leave/VBZ'],
    ['Dogs were meeting at the meetings', 'dog/NNS be/VBD meet/VBG at/IN the/DT meeting/NNS'],
    ["Jane’s colours can't fade", "Jane/NNP 's/POS colour/NNS can/MD not/RB fade/VB"],
    ['We have taken 3 bigger replicants', 'we/PRP have/VBP take/VBN 3/CD big/JJR replicant/NNS'],
  ])('%s', (text, expected) => {
    expect(tagged(text)).toBe(expected);
  });

  test('any tokens get one word each, whatever was tagged before', () => {
    const odd = [
      'constructor',
      '__proto__',
      '',
      ' ',
      'a b',
      "won't",
      "whomst'd've",
      "n't",
      ':-)',
      'e.g.',
      '...',
      '.',
      'saw',
      'the',
    ];
    const token = fc.oneof(fc.constantFrom(...odd), fc.string({ unit: 'binary' }), fc.string());
    const property = fc.property(fc.array(token), (tokens) => {
      const words = tagWords([...tokens, '.', 'The', 'mice', 'ran']);
      expect(words.map(({ word }) => word).slice(0, -4)).toEqual(tokens);
      expect(words.slice(-2).map(({ lemma }) => lemma)).toEqual(['mouse', 'run']);
      expect(words.every(({ tag, lemma }) => tag && typeof lemma === 'string')).toBe(true);
    });
    fc.assert(property, { seed: 6, numRuns: 200 });
  });

  test('a long text is tagged in stretches', () => {
    expect(lemmatize('The mice ran home. '.repeat(1000)).join(' ')).toBe(
      'the mouse run home . '.repeat(1000).trim(),
    );
    expect(lemmatize(null)).toEqual([]);
    expect(() => lemmatize({ text: 'a' })).toThrow(/Only a text or an array/);
  });

  test('annotators keep places and sentences, on a frame and after saving', async () => {
    await new PretrainedPipeline('explain_document_ml').model.save(join(folder, 'explain'));
    const loaded = await PretrainedPipeline.from_disk(join(folder, 'explain'));
    const [{ pos, lemmas }] = await loaded.transform(textFrame(spark, ['Go. We saw'])).collect();
    expect(pos.slice(-1).map(brief)).toEqual(['pos 7..9 {word=saw,sentence=1} VBD']);
    expect(lemmas.slice(-1).map(brief)).toEqual(['token 7..9 {sentence=1} see']);
    expect(lemmas.map(({ result }) => result)).toEqual(['go', '.', 'we', 'see']);
  });

  test('universal tags', () => {
    const tagger = PerceptronModel.pretrained('pos_ud_ewt').setInputCols('document', 'token');
    expect(light(new nlp.TokenizerModel(), tagger).annotate('We saw saws').pos).toEqual([
      'PRON',
      'VERB',
      'NOUN',
    ]);
  });
});

// A word and its stem by the Snowball project's own Python package, snowballstemmer 2.2.
const SNOWBALL = {
  arabic: 'والمكتبات والمكتبا',
  armenian: 'գրքերի գրքերի',
  danish: 'undersøgelsen undersøg',
  dutch: 'lichamelijke licham',
  finnish: 'taloissamme talo',
  french: 'continuellement continuel',
  german: 'häusern haus',
  greek: 'ανθρώπων ανθρωπ',
  hindi: 'लड़कियों लड़क',
  hungarian: 'házakban ház',
  indonesian: 'mempelajari ajar',
  irish: 'gcathracha cathracha',
  italian: 'abbandonavano abbandon',
  lithuanian: 'namuose nam',
  norwegian: 'husenes hus',
  portuguese: 'químicas químic',
  romanian: 'copiilor cop',
  russian: 'книгами книг',
  spanish: 'canciones cancion',
  swedish: 'flickorna flick',
  turkish: 'kitapları kitap',
};

test.each(Object.entries(SNOWBALL))('%s is stemmed by Snowball', (language, pair) => {
  const [word, stem] = pair.split(' ');
  expect(onTokens(new nlp.Stemmer({ language })).annotate(word).out).toEqual([stem]);
});

test.each([
  ['stopwords_en', undefined, 'The world', 'world'],
  ['stopwords_fr', 'fr', 'Les fromages', 'fromages'],
  ['stopwords_ru', 'ru', 'Он книга', 'книга'],
  ['stopwords_iso', 'en', 'The world cup', 'cup'],
  ['stopwords_tr', undefined, 'İÇİN kitap', 'kitap'],
])('%s drops stop words', (name, lang, text, kept) => {
  expect(onTokens(StopWordsCleaner.pretrained(name, lang)).annotate(text).out).toEqual([kept]);
});

describe('word segmentation', () => {
  const segmenter = (lang) => WordSegmenterModel.pretrained('wordseg_any', lang);

  test.each([
    ['zh', '我们喜欢音乐。', ['我们', '喜欢', '音乐', '。']],
    ['ja', '東京の大学', ['東京', 'の', '大学']],
    ['th', 'ฉันรักแมว', ['ฉัน', 'รัก', 'แมว']],
  ])('%s', (lang, text, words) => {
    expect(light(segmenter(lang)).annotate(text).token).toEqual(words);
  });

  test('in windows gives the words and places of the whole text', () => {
    const text = `${'我们喜欢音乐和😀数学 in China，'.repeat(60)}${'x'.repeat(700)}历史`;
    const whole = [...new Intl.Segmenter('zh', { granularity: 'word' }).segment(text)];
    const [{ token }] = light(segmenter('zh')).fullAnnotate(text);
    expect(token.map(({ begin, result }) => [begin, result])).toEqual(
      whole.filter(({ segment }) => segment !== ' ').map(({ index, segment }) => [index, segment]),
    );
  });

  test('can leave Latin words whole', () => {
    const mixed = segmenter('zh').setEnableRegexTokenizer(true).setToLowercase(true);
    expect(light(mixed).annotate('Wi-Fi 喜欢音乐').token).toEqual(['wi-fi', '喜欢', '音乐']);
  });
});

test.each([
  ['topic_terms', 'en', "The ponies aren't running—they’re in 3 “stables”", ['poni', 'run', 'stabl']],
  ['topic_terms', 'de', 'Die Häuser der Städte', ['haus', 'stadt']],
  ['topic_terms', 'fr', "L'éléphant d’Afrique", ['éleph', 'afriqu']],
  ['topic_terms', 'pl', 'To jest Książka', ['książka']],
  ['topic_terms', 'zh', '我们的音乐和数学，2020年。', ['音乐', '数学']],
  ['topic_lemmas', 'en', "The mice saw Jane's saws, but didn't run", ['mouse', 'see', 'jane', 'saw', 'run']],
])('%s in %s gives terms', async (name, lang, text, terms) => {
  const pipeline = new PretrainedPipeline(name, lang);
  expect(pipeline.annotate(text)).toEqual({ terms });
  expect(await pipeline.transform(textFrame(spark, [text])).collect()).toEqual([{ text, terms }]);
});

test('every listed language has a stop list and a pipeline', () => {
  let languages = [];
  try {
    StopWordsCleaner.pretrained('stopwords_iso', 'xx');
  } catch (error) {
    languages = error.message.split('one of:')[1].match(/[a-z]{2}/g);
  }
  expect(languages.length).toBeGreaterThan(50);
  for (const lang of languages) {
    const stopWord = StopWordsCleaner.pretrained(`stopwords_${lang}`)
      .getStopWords()
      .findLast((word) => /^\p{L}{1,4}$/u.test(word));
    const cleaner = onTokens(StopWordsCleaner.pretrained(`stopwords_${lang}`));
    expect(cleaner.annotate(`${stopWord} qqq`).out, lang).toEqual(['qqq']);
    expect(new PretrainedPipeline('clean_stop', lang).annotate('qqq').cleanTokens, lang).toEqual(['qqq']);
  }
});

test.each([
  [() => new PretrainedPipeline('explain_document_dl'), /'explain_document_dl'.*topic_terms, topic_lemmas/],
  [() => new PretrainedPipeline('topic_lemmas', 'de'), /'de'.*Use one of: en\./],
  [() => StopWordsCleaner.pretrained('stopwords_fr', 'de'), /Ask for 'stopwords_de'/],
  [() => LemmatizerModel.pretrained('lemma', 'fr'), /'fr'.*Use one of: en/],
  [() => PerceptronModel.pretrained('pos_anc', 'en', 'clinical/models'), /models from 'clinical/],
  [() => WordSegmenterModel.pretrained('wordseg_kaist_ud', 'ko'), /'ko'.*zh, ja, th/],
])('what is not built in is refused: %#', (make, message) => {
  expect(make).toThrow(message);
});
