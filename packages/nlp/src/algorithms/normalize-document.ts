import { javaRegex, javaReplacer, javaSplit, parseReplacement } from '@hibana/dataframe/internal';
import { annotation, spanAt, type Annotate } from '../annotation.js';
import { extractElements } from './extract-xml.js';
import { javaTrim, SPACES } from './java-string.js';

export interface DocumentNormalizerOptions {
  readonly action: 'clean' | 'extract' | 'lookaround';
  readonly patterns: readonly string[];
  readonly replacement: string;
  readonly lowercase: boolean;
  readonly policy: 'all' | 'pretty_all' | 'first' | 'pretty_first';
  readonly encoding: Encoding;
}

/** Gives nothing for a text that it cannot handle. */
type Rewrite = (text: string) => string | undefined;

const decoding = (label: string) => (text: string) =>
  new TextDecoder(label, { ignoreBOM: true }).decode(Buffer.from(text));

/** Spark NLP reads the text's UTF-8 bytes in the encoding. */
const RECODERS: Record<Encoding, (text: string) => string> = {
  disable: (text: string) => text,
  'UTF-8': (text: string) => text,
  'UTF-16': decoding('utf-16be'),
  'UTF-16BE': decoding('utf-16be'),
  'UTF-16LE': decoding('utf-16le'),
  'ISO-8859-1': (text: string) => Buffer.from(text).toString('latin1'),
  'US-ASCII': (text: string) => RECODERS['ISO-8859-1'](text).replace(/[\x80-\xff]/g, '\uFFFD'),
};

export const ENCODINGS = [
  'disable',
  'UTF-8',
  'UTF-16',
  'UTF-16BE',
  'UTF-16LE',
  'ISO-8859-1',
  'US-ASCII',
] as const;
type Encoding = (typeof ENCODINGS)[number];

const SPACE_RUN = new RegExp(`[${SPACES}]+`, 'g');

/** Replaces what the first group matches, clause by clause. */
function lookaround({ patterns, replacement }: DocumentNormalizerOptions): Rewrite {
  const target = javaRegex(patterns[0]);
  const lastDot = javaRegex(String.raw`\.$`, 'g');
  return (text) => {
    const body = text.replace(lastDot, '');
    // Spark NLP cuts at a semicolon or an exclamation mark, never at a full stop, and fails on a question mark.
    const marks = [';', '!', '?'].filter((mark) => text.includes(mark));
    const clauses = marks.length > 0 ? javaSplit(body, /[;!?]/g) : [body];
    const replaced = clauses.map((clause) => {
      const group = target.exec(clause)?.[1];
      return group === undefined ? clause : clause.replaceAll(group, () => replacement);
    });
    return replaced.join(marks[0]);
  };
}

export const ANY_TAG = '<[^>]*>';

function actionOf(options: DocumentNormalizerOptions): Rewrite {
  const onlyFirst = options.policy.endsWith('first');
  if (options.action === 'lookaround') return lookaround(options);
  if (options.action === 'extract')
    return (text) => extractElements(text, options.patterns.join(''), onlyFirst);
  // Spark NLP's separator is a pattern too: with several patterns, `##` is replaced as well.
  const pattern = options.patterns.join('|##|');
  const replace = replacer(pattern, options.replacement, onlyFirst);
  if (pattern !== ANY_TAG) return replace;
  // From each `<` after the last `>`, the pattern would read to the end of the text in vain.
  return (text) => {
    const end = text.lastIndexOf('>') + 1;
    return replace(text.slice(0, end)) + text.slice(end);
  };
}

function replacer(pattern: string, template: string, onlyFirst: boolean): (text: string) => string {
  const parts = parseReplacement(template, pattern);
  if (!onlyFirst) return javaReplacer(pattern, template);
  const regex = javaRegex(pattern);
  return (text) => {
    const match = regex.exec(text);
    if (!match) return text;
    const valueOf = (group: number | string): string | undefined =>
      typeof group === 'number' ? match[group] : match.groups?.[group];
    const replacement = parts.map((part) => (typeof part === 'string' ? part : valueOf(part.group))).join('');
    return text.slice(0, match.index) + replacement + text.slice(match.index + match[0].length);
  };
}

export function documentNormalizer(options: DocumentNormalizerOptions): Annotate {
  const act = actionOf(options);
  const isPretty = options.policy.startsWith('pretty');
  return (documents) =>
    documents.map(({ result: original, begin, metadata }) => {
      let text = act(original);
      if (text === undefined) return annotation('document', spanAt(0, ''), new Map());
      if (isPretty) text = javaSplit(text, SPACE_RUN).map(javaTrim).join(' ');
      const result = RECODERS[options.encoding](options.lowercase ? text.toLowerCase() : text);
      return annotation('document', { result, begin, end: result.length - 1 }, metadata);
    });
}
