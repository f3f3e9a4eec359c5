// Penn Treebank tags, from a word's class, its form and the words before it.
import type { Piece } from './wink-tagger.js';

export interface Lemmatized extends Piece {
  readonly lemma: string;
}

function byWord(wordsByTag: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(
    Object.entries(wordsByTag).flatMap(([tag, words]) => words.split(' ').map((word) => [word, tag])),
  );
}

const ALWAYS = byWord({
  TO: 'to',
  PRP$: 'my your his its our their thy',
  WDT: 'which whichever whatever',
  WP: 'who whom what whoever',
  WP$: 'whose',
  WRB: 'when where why how whenever wherever whereby wherein',
  RB: "not n't",
  '.': '. ! ?',
  ',': ',',
  ':': ': ; - -- – — ... …',
  '-LRB-': '( [ {',
  '-RRB-': ') ] }',
  "''": `" '`,
  $: '$ £ € ¥',
});

const VERB_FORMS = byWord({
  MD: "can ca could may might must shall sha should will wo would ought 'll 'd",
  VB: 'be',
  VBP: "am are 'm 're 've ai",
  VBZ: "is 's has",
  VBD: 'was were did',
  VBN: 'been done gone begun sung sunk drunk swum',
});

const BY_CLASS: Partial<Record<string, ReadonlyMap<string, string>>> = {
  VERB: VERB_FORMS,
  AUX: VERB_FORMS,
  NOUN: byWord({ NNS: 'people others cattle police' }),
  ADJ: byWord({ JJR: 'more less better worse', JJS: 'most least best worst' }),
  ADV: byWord({ RBR: 'more less better earlier longer sooner', RBS: 'most least best' }),
  ADP: byWord({ RP: 'up out off down' }),
  PART: byWord({ POS: "'s" }),
  PRON: byWord({
    EX: 'there',
    WDT: 'that',
    DT: 'this these those all some any each both another',
    NN: 'nothing something anything everything nobody somebody anybody everybody someone anyone everyone none',
  }),
};

const USUAL: Partial<Record<string, string>> = {
  ADP: 'IN',
  ADV: 'RB',
  CCONJ: 'CC',
  DET: 'DT',
  INTJ: 'UH',
  NUM: 'CD',
  PART: 'RP',
  PRON: 'PRP',
  PROPN: 'NNP',
  PUNCT: ':',
  SCONJ: 'IN',
  SYM: 'SYM',
};

const NOMINAL = new Set(['NOUN', 'PROPN', 'ADJ', 'NUM']);
/** Adverbs and a subject may stand between an auxiliary and its verb, but not many. */
const REACH = 4;

/** The position of the word that decides a verb's form, or -1. */
function governorOf(words: readonly Lemmatized[], position: number): number {
  for (let before = position - 1; before >= Math.max(0, position - REACH); before--) {
    const { wordClass, lemma } = words[before];
    const isInverted = wordClass === 'PRON' && words[before - 1]?.wordClass === 'AUX';
    if (wordClass !== 'ADV' && lemma !== 'not' && !isInverted) return before;
  }
  return -1;
}

function verbTag(words: readonly Lemmatized[], tags: readonly string[], position: number): string {
  const { text, lemma } = words[position];
  if (text !== lemma && text.endsWith('ing')) return 'VBG';
  if (text !== lemma && text.endsWith('s')) return 'VBZ';
  const at = governorOf(words, position);
  const governor: Lemmatized | undefined = words[at];
  if (governor && ['be', 'have', 'get'].includes(governor.lemma) && tags[at] !== 'MD') return 'VBN';
  if (governor?.wordClass === 'CCONJ') {
    const earlier = tags.slice(Math.max(0, at - 20), at).findLast((tag) => /^VB[DNP]?$/.test(tag));
    if (earlier && (text !== lemma) === /[DN]$/.test(earlier)) return earlier;
  }
  if (text === lemma) {
    const isBare =
      !governor || ['TO', 'MD', '.', "''"].includes(tags[at]) || ['do', 'let'].includes(governor.lemma);
    return isBare ? 'VB' : 'VBP';
  }
  if (/(?:[^r]n|orn|ne)$/.test(text) && !/(?:an|won|shone)$/.test(text)) return 'VBN';
  if (governor?.wordClass === 'PRON') return 'VBD';
  const modifies = !governor || ['DET', 'ADP', 'SCONJ', 'ADJ', 'VERB'].includes(governor.wordClass);
  return modifies || words[position + 1]?.text === 'by' ? 'VBN' : 'VBD';
}

function pennTag(words: readonly Lemmatized[], tags: readonly string[], position: number): string {
  const { text, lemma, wordClass } = words[position];
  const listed = ALWAYS.get(text) ?? BY_CLASS[wordClass]?.get(text);
  if (listed !== undefined) return listed;
  if (text === 'her') return NOMINAL.has(words[position + 1]?.wordClass) ? 'PRP$' : 'PRP';
  if (wordClass === 'VERB' || wordClass === 'AUX') return verbTag(words, tags, position);
  if (wordClass === 'NOUN') return text === lemma ? 'NN' : 'NNS';
  if (wordClass !== 'ADJ') return USUAL[wordClass] ?? 'FW';
  if (text === lemma) return 'JJ';
  return text.endsWith('est') ? 'JJS' : text.endsWith('er') ? 'JJR' : 'JJ';
}

export function pennTags(words: readonly Lemmatized[]): string[] {
  const tags: string[] = [];
  for (let position = 0; position < words.length; position++) tags.push(pennTag(words, tags, position));
  return tags;
}
