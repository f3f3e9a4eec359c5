import {
  ArrayType,
  columnToValues,
  listColumn,
  MapType,
  STRING,
  type BytesColumn,
} from '@hibana/dataframe/internal';
import { assembleDocument, type CleanupMode } from '../algorithms/assemble-document.js';
import { sentenceMetadata, type Annotation } from '../annotation.js';
import { columnOfData, columnOfAnnotations, type ChainColumn } from './chain-column.js';
import type { DocumentStep } from './step.js';
import { oneEach } from './token-column.js';

/** These modes change only the white space between words. */
const KEEPS_WORDS: ReadonlySet<CleanupMode> = new Set(['disabled', 'inplace', 'shrink', 'each']);

function documentRows(step: DocumentStep, inputs: readonly ChainColumn[]): Annotation[][] {
  const { cleanupMode, isArray, hasId, hasMetadata } = step;
  const texts = columnToValues(inputs[0].data(), isArray ? new ArrayType(STRING) : STRING);
  if (isArray) {
    const assemble = (text: string | null, index: number): Annotation =>
      assembleDocument(text, cleanupMode, sentenceMetadata(index));
    return texts.map((row) => row?.map(assemble) ?? []);
  }
  if (!hasId && !hasMetadata) return texts.map((text) => [assembleDocument(text, cleanupMode)]);
  const ids = hasId ? columnToValues(inputs[1].data(), STRING) : undefined;
  const maps = hasMetadata
    ? columnToValues(inputs[inputs.length - 1].data(), new MapType(STRING, STRING))
    : [];
  return texts.map((text, row) => {
    const metadata = new Map<string, string>(maps[row]);
    if (ids) metadata.set('id', ids[row]);
    return [assembleDocument(text, cleanupMode, metadata.set('sentence', '0'))];
  });
}

export function documentColumn(step: DocumentStep, inputs: readonly ChainColumn[]): ChainColumn {
  const column = columnOfAnnotations(() => documentRows(step, inputs));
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
  return columnOfData(() => listColumn(oneEach(annotations.data().length), annotations.data()));
}
