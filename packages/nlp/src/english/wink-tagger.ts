// winkNLP gives the word classes. It remembers every new word that it sees, without limit, so it is shown only
// words of its own lexicon, and a few stand-ins that have the shape of the others.
import type { Model, WinkMethods } from 'wink-nlp';
import { loadLibrary } from '../load-library.js';
import { once } from '../once.js';

/** A word, or one part of a contraction. */
export interface Piece {
  /** In lower case. */
  readonly text: string;
  /** A Universal Dependencies tag, such as `NOUN`. */
  readonly wordClass: string;
  /** In lower case; missing if the lexicon does not have the word in this spelling. */
  readonly lemma?: string;
}

interface CoreModel {
  features: { lexeme: { hash: Record<string, number | undefined>; intrinsicSize: number } };
}

const engine = once(() => {
  const model = loadLibrary<Model>('wink-eng-lite-web-model');
  const core = (model.core as () => CoreModel)();
  const create = loadLibrary<(model: Model, pipe: string[]) => WinkMethods>('wink-nlp');
  return { nlp: create({ ...model, core: () => core }, ['pos']), lexicon: core.features.lexeme };
});

export function isKnown(word: string): boolean {
  const { hash, intrinsicSize } = engine().lexicon;
  // The parts that the tagger makes of a double contraction do not always add up to it.
  return (hash[word] ?? Infinity) < intrinsicSize && word.indexOf("'") === word.lastIndexOf("'");
}

const TELLING_SUFFIX = /(?:ing|ed|ly|able|ous|ful|less|ary|like|est)$/;
const CLITIC = /(?:n't|'(?:s|d|m|ll|re|ve))$/;
const QUOTES = new Map(Object.entries({ '“': '"', '”': '"', '‘': "'", '``': '"', "''": '"' }));
/** These take `'s` only for "is" or "has". */
const SUBJECTS = /^(?:he|she|it|that|there|here|what|who|where)$/i;

/** What the tagger is shown for a word. A capital says nothing at the start of a sentence. */
function shownFor(word: string, startsSentence: boolean): string {
  if (isKnown(word) && !/\s/.test(word)) return word;
  if (!/\p{L}/u.test(word)) {
    if (/\p{N}/u.test(word)) return '12';
    return /^\p{P}/u.test(word) ? ',' : '#';
  }
  const lowered = word.toLowerCase();
  const isLowercase = word === lowered;
  if (isKnown(lowered) && (startsSentence || word === word.toUpperCase())) return lowered;
  if (!isLowercase) return isKnown(lowered) && /^[A-Z][a-z]*$/.test(word) ? word : 'Zq';
  const head = lowered.slice(lowered.lastIndexOf('-') + 1);
  if (head !== lowered && isKnown(head)) return /(?:ed|ing|n)$/.test(head) ? 'zqous' : head;
  return `zq${TELLING_SUFFIX.exec(lowered.slice(-4))?.[0] ?? ''}`;
}

interface Part {
  readonly token: number;
  readonly text: string;
  readonly shown: string;
}

function partsOf(words: readonly string[]): Part[] {
  const parts: Part[] = [];
  let startsSentence = true;
  words.forEach((original, token) => {
    const word = QUOTES.get(original) ?? original.replaceAll('’', "'");
    const clitic = isKnown(word) ? '' : (CLITIC.exec(word.slice(-3).toLowerCase())?.[0] ?? '');
    for (const text of clitic === '' ? [word] : [word.slice(0, -clitic.length), clitic].filter(Boolean)) {
      const isVerb = text === "'s" && SUBJECTS.test(parts.at(-1)?.text ?? '');
      const part = isVerb ? 'is' : text;
      parts.push({ token, text: part.toLowerCase(), shown: shownFor(part, startsSentence) });
    }
    startsSentence = /^[.!?:]|^["(]$/.test(word) || (startsSentence && !/[\p{L}\p{N}]/u.test(word));
  });
  return parts;
}

/** The pieces of each word: one, or several for a contraction such as "can't". */
export function classify(words: readonly string[]): Piece[][] {
  const { nlp } = engine();
  const parts = partsOf(words);
  const tokens = nlp.readDoc(parts.map(({ shown }) => shown).join(' ')).tokens();
  const { value, normal, pos, lemma } = nlp.its;
  const [values, normals, classes, lemmas] = [value, normal, pos, lemma].map((its) =>
    tokens.out(its as typeof value),
  );
  const pieces: Piece[][] = words.map(() => []);
  let next = 0;
  for (const { token, text, shown } of parts) {
    const isItself = shown.toLowerCase() === text;
    for (let covered = 0; covered < shown.length && next < values.length; next++) {
      const isFirst = covered === 0;
      covered += values[next].length;
      const lowered = values[next].toLowerCase();
      // The lexicon would turn British spellings into American ones.
      const isTrusted = isItself && (normals[next] === lowered || values[next] !== shown);
      if (!isItself && !isFirst) continue;
      const found = isTrusted ? lemmas[next].toLowerCase() : undefined;
      pieces[token].push({ text: isItself ? lowered : text, wordClass: classes[next], lemma: found });
    }
  }
  return pieces;
}
