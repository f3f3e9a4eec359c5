import {
  IllegalArgumentException,
  type DataType,
  type StructField,
  type StructType,
} from '@hibana/dataframe';
import type { Params } from '../params/params.js';
import { emptyFrame } from '../pipeline/empty-frame.js';

/** The types that a stage takes in a column. */
export interface InputKind {
  readonly description: string;
  accepts(type: DataType): boolean;
  readonly remedy: string;
}

export const TEXT: InputKind = {
  description: 'string',
  accepts: (type) => type.kind === 'string',
  remedy: 'Cast it to string.',
};

export const TERMS: InputKind = {
  description: 'array<string>',
  accepts: (type) => type.kind === 'array' && type.elementType.kind === 'string',
  remedy: 'Put a Tokenizer before it, or a Finisher if the column holds annotations.',
};

export const VECTORS: InputKind = {
  description: 'vector',
  accepts: (type) => type.kind === 'vector',
  remedy: 'Put a CountVectorizer, a HashingTF or a VectorAssembler before it.',
};

/** The column that a stage reads, which may be a field of a struct. Throws if it is missing or of another type. */
export function inputField(stage: Params, schema: StructType, name: string, kind: InputKind): StructField {
  const { fields } = emptyFrame(schema).select(name).schema;
  if (fields.length === 1 && kind.accepts(fields[0].dataType)) return fields[0];
  throw new IllegalArgumentException(
    'DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE',
    `${stage.uid} needs the column \`${name}\` to be of the type ${kind.description}, ` +
      `but it is ${fields.map((field) => field.dataType).join(', ')}. ${kind.remedy}`,
  );
}
