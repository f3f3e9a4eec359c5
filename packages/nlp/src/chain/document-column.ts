import { listColumn, type BytesColumn } from '@hibana/dataframe/internal';
import { assembleDocument, type CleanupMode } from '../algorithms/assemble-document.js';
import { ANNOTATIONS_TYPE, sentenceMetadata, type Annotation } from '../annotation.js';
import { columnOfData, columnOfValues, type ChainColumn } from './chain-column.js';
import type { DocumentStep } from './step.js';
import { oneEach } from './token-column.js';

/** These modes change only the white space between words. */
const KEEPS_WORDS: ReadonlySet<CleanupMode> = new Set(['disabled', 'inplace', 'shrink', 'each']);

function documentRows(step: DocumentStep, [texts, ...others]: readonly ChainColumn[]): Annotation[][] {
  const { cleanupMode, isArray, hasId, hasMetadata } = step;
  if (isArray) {
    const assemble = (text: string | null, index: number): Annotation =>
      assembleDocument(text, cleanupMode, sentenceMetadata(index));
    return texts.values().map((row) => row?.map(assemble) ?? []);
  }
  if (!hasId && !hasMetadata) return texts.values().map((text) => [assembleDocument(text, cleanupMode)]);
  return texts.values().map((text, row) => {
    const metadata = new Map<string, string>(hasMetadata ? others[others.length - 1].values()[row] : null);
    if (hasId) metadata.set('id', others[0].values()[row]);
    return [assembleDocument(text, cleanupMode, metadata.set('sentence', '0'))];
  });
}

export function documentColumn(step: DocumentStep, inputs: readonly ChainColumn[]): ChainColumn {
  const column = columnOfValues(() => documentRows(step, inputs));
  if (step.isArray || !KEEPS_WORDS.has(step.cleanupMode)) return column;
  return {
    ...column,
    sameWords: () => {
      const texts = inputs[0].data() as BytesColumn;
      return { texts: listColumn(oneEach(texts.length), texts), trims: step.cleanupMode === 'shrink' };
    },
  };
}

export function listOfOneColumn(annotations: ChainColumn): ChainColumn {
  return columnOfData(
    () => listColumn(oneEach(annotations.data().length), annotations.data()),
    ANNOTATIONS_TYPE,
  );
}
