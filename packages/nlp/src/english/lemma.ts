import { isKnown, type Piece } from './wink-tagger.js';

const BY_WORD = new Map(
  Object.entries({
    an: 'a',
    me: 'i',
    him: 'he',
    us: 'we',
    them: 'they',
    "n't": 'not',
    "'ll": 'will',
    "'ve": 'have',
    "'d": 'would',
    wo: 'will',
  }),
);

type Ending = readonly [suffix: RegExp, replacement: string];

const PLURALS: Ending[] = [
  [/(?<=..)ies$/, 'y'],
  [/(?<=ss|sh|ch|x|z)es$/, ''],
  [/(?<=.[^siu])s$/, ''],
];

/** For each word class, the endings of its regular forms, the likeliest first. */
const ENDINGS: Partial<Record<string, Ending[]>> = {
  NOUN: PLURALS,
  VERB: [
    ...PLURALS,
    [/(?<=..)ied$/, 'y'],
    [/(?<=[^aeiou]at|[iy][sz]|[cuv])(?:ed|ing)$/, 'e'],
    [/(?<=([bdgmnprt]|(?<=..e)l))\1(?:ed|ing)$/, ''],
    [/(?<=[aeiouy].+)(?:ed|ing)$/, ''],
    [/(?<=[aeiouy].+)(?:ed|ing)$/, 'e'],
  ],
};

/** How much of a word's end the endings look at, so that a huge token costs no more. */
const TAIL = 12;

/** The lemma of a word that the lexicon lacks: the first candidate that it has, or else the likeliest. */
function regularLemma(word: string, wordClass: string): string {
  const [head, tail] = [word.slice(0, -TAIL), word.slice(-TAIL)];
  const candidates = (ENDINGS[wordClass] ?? [])
    .filter(([suffix]) => suffix.test(tail))
    .map(([suffix, replacement]) => head + tail.replace(suffix, replacement));
  return candidates.find(isKnown) ?? candidates[0] ?? word;
}

const INFLECTED = new Set(['NOUN', 'VERB', 'AUX', 'ADJ', 'PART']);

/** In lower case. */
export function lemmaOf({ text, wordClass, lemma }: Piece): string {
  const fixed = wordClass === 'PROPN' ? undefined : BY_WORD.get(text);
  if (fixed !== undefined) return fixed;
  if (!INFLECTED.has(wordClass) || /^(?:any|every|no|some)thing$/.test(text)) return text;
  if (wordClass === 'NOUN' && lemma === text && /(?:[^aeiou]|le|se|ce|re)men$/.test(text))
    return `${text.slice(0, -2)}an`;
  if (wordClass === 'VERB' && text === 'being') return 'be';
  return lemma ?? regularLemma(text, wordClass);
}
