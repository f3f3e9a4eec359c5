import { asBuffer, bytesColumn, columnToValues, fixedColumn, listColumn } from '@hibana/dataframe/internal';
import { MapType, STRING, structColumn } from '@hibana/dataframe/internal';
import type { BytesColumn, ColumnData, ListColumn } from '@hibana/dataframe/internal';
import { once } from '../once.js';
import { annotationColumn, fieldsOf } from './annotation-data.js';
import { columnOfData, type ChainColumn, type Texts } from './chain-column.js';
import { scanWords } from './scan-words.js';
import type { WordCache } from './word-cache.js';

/** The offsets of rows that have one item each. */
export function oneEach(rowCount: number): Int32Array {
  const offsets = new Int32Array(rowCount + 1);
  for (let row = 1; row <= rowCount; row++) offsets[row] = row;
  return offsets;
}

/** A column in which text `i` fills the rows from `runs[i]` up to `runs[i + 1]`. */
function repeated(texts: readonly string[], runs: ArrayLike<number>): BytesColumn {
  const offsets = new Int32Array(runs[texts.length] + 1);
  texts.forEach((text, run) => {
    const length = Buffer.byteLength(text);
    for (let row = runs[run]; row < runs[run + 1]; row++) offsets[row + 1] = offsets[row] + length;
  });
  const bytes = new Uint8Array(offsets[offsets.length - 1]);
  const buffer = asBuffer(bytes);
  texts.forEach((text, run) => buffer.fill(text, offsets[runs[run]], offsets[runs[run + 1]]));
  return bytesColumn(offsets, bytes);
}

function tokenStructs(cache: WordCache, documents: ListColumn): ColumnData {
  const source = fieldsOf(documents);
  const { textOffsets, results, begins, ends } = scanWords(cache, source.results, {
    textBegins: source.begins.values,
  });
  const count = results.length;
  const sentences = columnToValues(source.metadata, new MapType(STRING, STRING)).map(
    (metadata) => metadata?.get('sentence') ?? '0',
  );
  const entries = structColumn(count, [repeated(['sentence'], [0, count]), repeated(sentences, textOffsets)]);
  const rowOffsets = documents.offsets.map((document) => textOffsets[document]);
  return annotationColumn(rowOffsets, {
    types: repeated(['token'], [0, count]),
    begins: fixedColumn(begins),
    ends: fixedColumn(ends),
    results,
    metadata: listColumn(oneEach(count), entries),
    embeddings: listColumn(new Int32Array(count + 1), fixedColumn(new Float32Array(0))),
  });
}

function tokenResults(cache: WordCache, documents: ChainColumn): Texts {
  const { texts, trims } = documents.sameWords?.() ?? { texts: documents.results(), trims: false };
  const { textOffsets, results } = scanWords(cache, texts.items, { trims });
  return listColumn(
    texts.offsets.map((text) => textOffsets[text]),
    results,
  );
}

/** The tokens that a cache gives for the words of some documents: the fused path. */
export function scannedColumn(cache: () => WordCache, documents: ChainColumn): ChainColumn {
  const structs = (): ColumnData => tokenStructs(cache(), documents.data() as ListColumn);
  return {
    ...columnOfData(structs),
    results: once(() => tokenResults(cache(), documents)),
  };
}
