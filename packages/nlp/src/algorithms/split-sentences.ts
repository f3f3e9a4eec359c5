import { annotation, sentenceMetadata, spanAt, type Annotate, type Span } from '../annotation.js';
import { lengthTest, javaTrim, type LengthLimits } from './java-string.js';
import {
  BREAK,
  CLOSE,
  OPEN,
  sentenceMarker,
  unmark,
  withoutMarks,
  type MarkOptions,
} from './sentence-marks.js';

export interface SentenceOptions extends MarkOptions, LengthLimits {
  readonly splitLength?: number;
}

/** Cuts at each break, unless the next bracket of a protected stretch is a closing one. */
function cutAtBreaks(marked: string): string[] {
  const pieces = [];
  let end = marked.length;
  let isProtected = false;
  const [breakCode, openCode, closeCode] = [BREAK, OPEN, CLOSE].map((mark) => mark.charCodeAt(0));
  for (let at = marked.length - 1; at >= 0; at--) {
    const code = marked.charCodeAt(at);
    if (code === openCode || code === closeCode) {
      isProtected = code === closeCode;
    } else if (code === breakCode && !isProtected) {
      pieces.push(marked.slice(at + 1, end));
      end = at;
    }
  }
  pieces.push(marked.slice(0, end));
  return pieces.toReversed();
}

/** A sentence from whose middle a custom bound was removed is not found, and begins at -1, as in Spark NLP. */
function locate(text: string, searched: string, pieces: readonly string[]): Span[] {
  let from = 0;
  return pieces.map((piece) => {
    const content = javaTrim(piece);
    const begin = searched.indexOf(content, from);
    from = begin + content.length;
    return spanAt(begin, begin < 0 ? content : text.slice(begin, from));
  });
}

/** Fills lines of at most `width` characters with whole words. */
function wrap(sentence: Span, width: number): Span[] {
  const lines: string[][] = [[]];
  let filled = 0;
  for (const word of sentence.result.split(' ')) {
    if (filled + word.length > width) {
      lines.push([]);
      filled = 0;
    }
    lines[lines.length - 1].push(word);
    filled += word.length + 1;
  }
  let begin = sentence.begin;
  return lines.map((words) => {
    const line = spanAt(begin, words.join(' '));
    begin = line.end + 2;
    return line;
  });
}

function sentenceSplitter(options: SentenceOptions): (text: string) => Span[] {
  const mark = sentenceMarker(options);
  const fits = lengthTest(options);
  const { splitLength } = options;
  return (text) => {
    const searched = withoutMarks(text);
    const pieces = cutAtBreaks(mark(searched)).map(unmark);
    const sentences = locate(text, searched, pieces.filter(Boolean));
    const lines = splitLength === undefined ? sentences : sentences.flatMap((one) => wrap(one, splitLength));
    return lines.filter(({ result }) => fits(result));
  };
}

export function sentenceAnnotator(options: SentenceOptions): Annotate {
  const split = sentenceSplitter(options);
  return (documents) =>
    documents
      .flatMap((document) => split(document.result))
      .toSorted((left, right) => left.begin - right.begin)
      .map((sentence, index) => annotation('document', sentence, sentenceMetadata(index)));
}
