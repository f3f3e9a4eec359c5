import { IllegalArgumentException } from '@hibana/dataframe/internal';
import { registerStage, z } from '@hibana/ml';
import { ENGLISH_STOP_WORDS, stopWordsOf } from '@hibana/ml/internal';
import type { AnnotatorStep } from '../chain/step.js';
import { STEMMED_LANGUAGES } from '../languages/snowball.js';
import { isoStopLists } from '../languages/stop-lists.js';
import { annotatorWith } from '../stage/annotator.js';
import { notBuiltIn, refuseRemote, requireBuiltIn } from '../stage/pretrained.js';
import { columnParams, flag, paramValues } from '../stage/shared-params.js';

const IN_SPARK_ML = new Set('da de en es fi fr hu it nl no pt ru sv tr'.split(' '));

const Base = annotatorWith(() =>
  z.object({
    ...columnParams('cleanedToken', ['token']),
    stopWords: z
      .array(z.string())
      .default([...ENGLISH_STOP_WORDS])
      .describe("the words to drop; Spark ML's English ones by default"),
    caseSensitive: flag(false, 'whether stop words must match in case'),
    locale: z
      .string()
      .regex(/^(?:[a-z]{2,3}(?:_[\w#-]*)?)?$/, "A locale is like 'en_US' or 'tr'")
      .default('en_US')
      .describe('the locale in which case is ignored'),
  }),
);

/**
 * Drops the tokens that are stop words.
 *
 * ```ts
 * new StopWordsCleaner({ inputCols: ['token'], outputCol: 'kept' });
 * StopWordsCleaner.pretrained('stopwords_iso', 'fr').setInputCols('token').setOutputCol('kept');
 * ```
 */
export class StopWordsCleaner<Out extends string = string> extends Base<Out> {
  readonly inputAnnotatorTypes = ['token'];
  readonly outputAnnotatorType = 'token';

  /** One of Spark ML's lists, such as `'german'`. */
  static loadDefaultStopWords(language = 'english'): string[] {
    return stopWordsOf(language);
  }

  /**
   * A cleaner with a built-in list, by a language's two-letter code. `stopwords_iso` has the long lists of the
   * stopwords-iso project; `stopwords_<lang>` is Spark ML's list of function words where there is one.
   */
  static pretrained(name = 'stopwords_en', lang?: string, remoteLoc?: string | null): StopWordsCleaner {
    refuseRemote(remoteLoc);
    const named = /^stopwords_(iso|[a-z]{2})$/.exec(name)?.[1];
    if (!named)
      throw notBuiltIn('stop list', name, ['stopwords_iso', 'stopwords_<lang> (such as stopwords_fr)']);
    const language = lang ?? (named === 'iso' ? 'en' : named);
    if (named !== 'iso' && named !== language) {
      throw new IllegalArgumentException(
        'UNKNOWN_PRETRAINED_MODEL',
        `The stop list '${name}' is not in the language '${language}'. Ask for 'stopwords_${language}'.`,
      );
    }
    if (IN_SPARK_ML.has(named)) {
      return new StopWordsCleaner({
        stopWords: stopWordsOf(STEMMED_LANGUAGES.get(named)!),
        locale: language,
      });
    }
    const lists = isoStopLists();
    requireBuiltIn('stop list for the language', language, Object.keys(lists).toSorted());
    return new StopWordsCleaner({ stopWords: lists[language], locale: language });
  }

  /** @internal */
  protected step(): AnnotatorStep {
    return { ...paramValues(this), kind: 'stopWords' };
  }
}

registerStage(StopWordsCleaner, 'com.johnsnowlabs.nlp.annotators.StopWordsCleaner');
