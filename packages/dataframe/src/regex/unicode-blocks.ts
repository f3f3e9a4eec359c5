import { fromRanges, type CharSet } from './char-set.js';

// JavaScript knows no blocks. These are the ones that text cleaning asks for; the figures are Unicode's.
const BLOCKS = `
  BasicLatin 0-7f Latin-1Supplement 80-ff LatinExtended-A 100-17f LatinExtended-B 180-24f IPAExtensions 250-2af
  SpacingModifierLetters 2b0-2ff CombiningDiacriticalMarks 300-36f Greek 370-3ff GreekandCoptic 370-3ff
  Cyrillic 400-4ff CyrillicSupplement 500-52f Armenian 530-58f Hebrew 590-5ff Arabic 600-6ff
  ArabicSupplement 750-77f Devanagari 900-97f Bengali 980-9ff Gurmukhi a00-a7f Gujarati a80-aff Oriya b00-b7f
  Tamil b80-bff Telugu c00-c7f Kannada c80-cff Malayalam d00-d7f Sinhala d80-dff Thai e00-e7f Lao e80-eff
  Tibetan f00-fff Myanmar 1000-109f Georgian 10a0-10ff HangulJamo 1100-11ff Ethiopic 1200-137f Khmer 1780-17ff
  Mongolian 1800-18af LatinExtendedAdditional 1e00-1eff GreekExtended 1f00-1fff GeneralPunctuation 2000-206f
  SuperscriptsandSubscripts 2070-209f CurrencySymbols 20a0-20cf LetterlikeSymbols 2100-214f
  NumberForms 2150-218f Arrows 2190-21ff MathematicalOperators 2200-22ff MiscellaneousTechnical 2300-23ff
  BoxDrawing 2500-257f GeometricShapes 25a0-25ff MiscellaneousSymbols 2600-26ff Dingbats 2700-27bf
  CJKSymbolsandPunctuation 3000-303f Hiragana 3040-309f Katakana 30a0-30ff Bopomofo 3100-312f
  HangulCompatibilityJamo 3130-318f CJKUnifiedIdeographsExtensionA 3400-4dbf CJKUnifiedIdeographs 4e00-9fff
  HangulSyllables ac00-d7af HighSurrogates d800-db7f LowSurrogates dc00-dfff PrivateUseArea e000-f8ff
  CJKCompatibilityIdeographs f900-faff ArabicPresentationForms-A fb50-fdff VariationSelectors fe00-fe0f
  ArabicPresentationForms-B fe70-feff HalfwidthandFullwidthForms ff00-ffef Specials fff0-ffff
  MiscellaneousSymbolsandPictographs 1f300-1f5ff Emoticons 1f600-1f64f TransportandMapSymbols 1f680-1f6ff
  SupplementalSymbolsandPictographs 1f900-1f9ff CJKUnifiedIdeographsExtensionB 20000-2a6df`;

/** Case, spaces, hyphens and underscores don't count in the name. */
export function unicodeBlock(name: string): CharSet | undefined {
  const wanted = name.replace(/[ _-]/g, '').toLowerCase();
  for (const [, block, first, last] of BLOCKS.matchAll(/(\S+) (\w+)-(\w+)/g)) {
    if (block.replace('-', '').toLowerCase() === wanted)
      return fromRanges([[parseInt(first, 16), parseInt(last, 16)]]);
  }
  return undefined;
}
