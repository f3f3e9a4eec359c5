import { annotation, ofType, sentenceMetadata, spanAt, tokensByDocument } from '../annotation.js';
import type { Annotate, Span } from '../annotation.js';
import { SPACES } from './java-string.js';

export interface TokenAssemblerOptions {
  readonly preservePosition: boolean;
}

const NOT_SPACE = new RegExp(`[^${SPACES}\\x85\\u2028\\u2029]+`, 'g');

function joinTokens(document: Span, tokens: readonly Span[], keepsSpaces: boolean): string {
  const parts = [];
  let next = 0;
  for (const token of tokens) {
    if (next > 0 && token.begin > next) {
      const gap = keepsSpaces
        ? document.result.slice(next - document.begin, token.begin - document.begin)
        : '';
      parts.push(gap.replace(NOT_SPACE, '') || ' ');
    }
    parts.push(token.result);
    next = token.end + 1;
  }
  return parts.join('');
}

/** Joins each document's tokens into a text again. Tokens that touched still touch. */
export function tokenAssembler({ preservePosition }: TokenAssemblerOptions): Annotate {
  return (annotations) => {
    const documents = ofType(annotations, 'document');
    return tokensByDocument(documents, ofType(annotations, 'token')).map((tokens, index) => {
      const text = joinTokens(documents[index], tokens, preservePosition);
      return annotation('document', spanAt(documents[index].begin, text), sentenceMetadata(index));
    });
  };
}
