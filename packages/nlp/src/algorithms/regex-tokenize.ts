import { javaRegex, javaSplit } from '@hibana/dataframe/internal';
import { spanAt, type Span } from '../annotation.js';
import { lengthTest, SPACES, type LengthLimits } from './java-string.js';

export interface RegexTokenizerOptions extends LengthLimits {
  readonly pattern: string;
  readonly toLowercase: boolean;
  readonly trimWhitespace: boolean;
  readonly preservePosition: boolean;
}

const SPACE = new RegExp(`[${SPACES}]`, 'g');
const NOT_SPACE = new RegExp(`[^${SPACES}]`);

/** White space goes from the middle of the token too. */
function withoutSpaces({ result, begin, end }: Span, preservePosition: boolean): Span {
  const trimmed = result.replace(SPACE, '');
  if (preservePosition) return { result: trimmed, begin, end };
  if (trimmed === '') return { result: trimmed, begin: end + 1, end: begin - 1 };
  return {
    result: trimmed,
    begin: begin + result.search(NOT_SPACE),
    end: begin + result.lastIndexOf(trimmed[trimmed.length - 1]),
  };
}

/** Cuts a text at the matches of a pattern. A token's place is where its text is next found. */
export function regexTokenizer(options: RegexTokenizerOptions): (text: string) => Span[] {
  const gaps = javaRegex(options.pattern, 'g');
  const fits = lengthTest(options);
  return (original) => {
    const text = options.toLowercase ? original.toLowerCase() : original;
    const tokens = [];
    let position = 0;
    for (const piece of javaSplit(text, gaps)) {
      const token = spanAt(text.indexOf(piece, position), piece);
      position = token.end + 1;
      if (!fits(piece)) continue;
      tokens.push(options.trimWhitespace ? withoutSpaces(token, options.preservePosition) : token);
    }
    return tokens;
  };
}
