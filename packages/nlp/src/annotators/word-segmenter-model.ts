import { registerStage, z } from '@hibana/ml';
import type { AnnotatorStep } from '../chain/step.js';
import { SEGMENTED_LANGUAGES } from '../languages/segment-words.js';
import { annotatorWith } from '../stage/annotator.js';
import { notBuiltIn, refuseRemote, requireBuiltIn } from '../stage/pretrained.js';
import { columnParams, flag, javaPattern, paramValues } from '../stage/shared-params.js';

const Base = annotatorWith(() =>
  z.object({
    ...columnParams('token', ['document']),
    language: z.enum(SEGMENTED_LANGUAGES).default('zh').describe("the language's two-letter code"),
    enableRegexTokenizer: flag(
      false,
      'whether the text is first cut at the pattern, and Latin pieces stay whole',
    ),
    pattern: javaPattern().default('\\s+').describe('what lies between pieces'),
    toLowercase: flag(false, 'whether words are put in lower case'),
  }),
);

/**
 * Cuts Chinese, Japanese, Thai, Khmer, Lao or Burmese text into words, with Node's `Intl.Segmenter`.
 *
 * ```ts
 * WordSegmenterModel.pretrained('wordseg_gsd_ud', 'ja').setInputCols('document').setOutputCol('token');
 * ```
 */
export class WordSegmenterModel<Out extends string = string> extends Base<Out> {
  readonly inputAnnotatorTypes = ['document'];
  readonly outputAnnotatorType = 'token';

  /** There is one segmenter for a language, so any name from `wordseg` on will do. */
  static pretrained(name = 'wordseg_pku', lang = 'zh', remoteLoc?: string | null): WordSegmenterModel {
    refuseRemote(remoteLoc);
    if (!String(name).startsWith('wordseg'))
      throw notBuiltIn('word segmenter', name, ['wordseg', 'wordseg_<any>']);
    requireBuiltIn('word segmenter for the language', lang, SEGMENTED_LANGUAGES);
    return new WordSegmenterModel().set('language', lang);
  }

  /** @internal */
  protected step(): AnnotatorStep {
    return { ...paramValues(this), kind: 'segmenter' };
  }
}

registerStage(WordSegmenterModel, 'hibana.nlp.WordSegmenterModel');
