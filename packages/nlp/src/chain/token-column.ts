import { asBuffer, bytesColumn, columnToValues, fixedColumn, listColumn } from '@hibana/dataframe/internal';
import { MapType, STRING, structColumn } from '@hibana/dataframe/internal';
import type { BytesColumn, ColumnData, ListColumn } from '@hibana/dataframe/internal';
import { once } from '../once.js';
import { annotationColumn, fieldsOf } from './annotation-data.js';
import { columnOfData, type ChainColumn, type Texts } from './chain-column.js';
import type { TextCutter } from './text-cutters.js';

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

function tokenStructs(cutter: TextCutter, documents: ListColumn): ColumnData {
  const source = fieldsOf(documents);
  const { textOffsets, results, begins, ends } = cutter.cut(source.results, {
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

function tokenResults(cutter: TextCutter, documents: ChainColumn): Texts {
  const cheaper = cutter.isByWord ? documents.sameWords?.() : undefined;
  const { texts, trims } = cheaper ?? { texts: documents.results(), trims: false };
  const { textOffsets, results } = cutter.cut(texts.items, { trims });
  return listColumn(
    texts.offsets.map((text) => textOffsets[text]),
    results,
  );
}

/** The tokens of some documents, by the fused path. */
export function tokenColumn(cutter: () => TextCutter, documents: ChainColumn): ChainColumn {
  const structs = (): ColumnData => tokenStructs(cutter(), documents.data() as ListColumn);
  return {
    ...columnOfData(structs),
    results: once(() => tokenResults(cutter(), documents)),
  };
}
