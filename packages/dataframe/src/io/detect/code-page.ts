// Chooses among the legacy code pages for bytes that are not Unicode.
import { encodingNamed, transcodeWhole } from '../text/decode.js';

/** The detector's names for the code pages in use today, with those of the option `encoding`. */
const CODE_PAGES: Record<string, string> = {
  ...Object.fromEntries(
    [0, 1, 2, 3, 4, 5, 6, 7, 8].map((last) => [`windows-125${last}`, `windows-125${last}`]),
  ),
  gb18030: 'gb18030',
  big5: 'big5',
  cp932: 'shift_jis',
  'euc-jp': 'euc-jp',
  cp949: 'euc-kr',
  cp874: 'windows-874',
  'koi8-r': 'koi8-r',
  'koi8-u': 'koi8-u',
  ibm866: 'ibm866',
  'iso-8859-2': 'iso-8859-2',
  'iso-8859-5': 'iso-8859-5',
  'iso-8859-7': 'iso-8859-7',
  macroman: 'macintosh',
  cp850: 'cp850',
};
// These three names stand for their widest forms.
const CANDIDATES = [...Object.keys(CODE_PAGES), 'big5hkscs', 'euc_jis_2004'];
const WESTERN = 'windows-1252';
/** With fewer bytes beyond ASCII than these, statistics say little, and then not enough. */
const [VERY_FEW, FEW] = [12, 60];

/** What Western text does not have, but other code pages show when they are read as Windows-1252. */
const NOT_WESTERN = [
  /[\x80-\x9f\ufffd¤¦¨¬¯¸ýþðÝÞÐ]/,
  /[À-ÿ]{4}|(?<![a-z])[À-ÿ]{3}(?![a-z])/i,
  /[a-zß-ÿ][À-ÞŠŒŽŸ]/,
  /\p{L}[¡-¬®-³µ¶¸-¿‚ƒ„†‡ˆ‰˜×÷]\p{L}/u,
  /[£¥¢¹³¼½¾±]\p{Ll}{2}/u,
  /[¡-¿×÷][À-ÿ]{2}|[À-ÿ]{2}[¡-©¬-¹¼-¿×÷]/,
];

/** Characters that real text hardly has: controls, rare ligatures, box drawing, private use, narrow kana. */
const RARE = /[\x80-\x9f\u0132\u0133\u0138\u013f\u0140\u0149\u2500-\u259f\ue000-\uf8ff\uff61-\uff9f\ufffd]/;
/** The detector gives short text in a code page of its language more than this. */
const CONVINCING = 0.03;

interface Reading {
  readonly encoding: string;
  readonly confidence: number;
  readonly text: string;
}

function firstDifference(chosen: Reading, rival: Reading): string {
  const [words, others] = [chosen, rival].map(({ text }) => text.split(/[\s,;|"]+/));
  const at = words.findIndex((word, index) => word !== others[index]);
  const quoted = (word = ''): string => `'${word.slice(0, 30)}'`;
  return `${quoted(words[at])} would be ${quoted(others[at])}`;
}

/** `sample` is the file's text around its bytes beyond ASCII. */
export async function codePageOf(sample: Buffer): Promise<{ encoding: string; doubts: string[] }> {
  const { detectAll } = await import('jschardet');
  const read = (encoding: string, confidence: number): Reading => ({
    encoding,
    confidence,
    text: transcodeWhole(sample, encodingNamed(encoding)).toString(),
  });
  const readings = detectAll(sample, { minimumThreshold: 0, detectEncodings: CANDIDATES }).flatMap(
    (guess) => {
      const encoding = CODE_PAGES[guess.encoding?.toLowerCase() ?? ''];
      return encoding ? [read(encoding, guess.confidence)] : [];
    },
  );
  const western = read(WESTERN, 0);
  const evidence = sample.reduce((count, byte) => count + (byte >> 7), 0);
  const weight = ({ confidence, text }: Reading): number =>
    evidence < FEW && RARE.test(text) ? confidence / 4 : confidence;
  const [best = western] = readings.toSorted((left, right) => weight(right) - weight(left));
  // The detector names one of the code pages that give the same text, and not always this one.
  const confidence = readings.find(({ text }) => text === western.text)?.confidence ?? 0;
  const looksWestern = !NOT_WESTERN.some((sign) => sign.test(western.text));
  const needed = evidence < VERY_FEW ? 0 : evidence < FEW ? 0.6 : 0.85;
  const isWestern = best.text === western.text || (looksWestern && confidence >= needed * best.confidence);
  const chosen = isWestern ? { ...western, confidence } : best;
  const rival = readings.find(({ text }) => text !== chosen.text);
  const isConvincing = chosen.confidence >= CONVINCING;
  const closeness = isWestern && looksWestern ? 1.25 : isConvincing ? 0.7 : 0;
  if (evidence >= FEW || rival === undefined || rival.confidence < closeness * chosen.confidence)
    return { encoding: chosen.encoding, doubts: [] };
  const doubt =
    `It is read as ${chosen.encoding}, but has too little text to rule out ${rival.encoding}, ` +
    `where ${firstDifference(chosen, rival)}: set the option encoding.`;
  return { encoding: chosen.encoding, doubts: [doubt] };
}
