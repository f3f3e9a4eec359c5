import { AnalysisException, nearMatches, StructField, StructType } from '@hibana/dataframe/internal';
import type { DataType } from '@hibana/dataframe/internal';
import { ANNOTATIONS_TYPE } from '../annotation.js';

/** What an annotator reads and makes. */
export interface Wired {
  readonly uid: string;
  readonly inputAnnotatorTypes: readonly string[];
  readonly outputAnnotatorType: string;
  getOrDefault(name: 'inputCols' | 'outputCol'): string & string[];
}

const MAKERS: Partial<Record<string, string>> = {
  document: 'a DocumentAssembler',
  token: 'a Tokenizer',
  chunk: 'an NGramGenerator',
  pos: 'PerceptronModel.pretrained()',
};

export function isAnnotations(type: DataType): boolean {
  return type.simpleString() === ANNOTATIONS_TYPE.simpleString();
}

export function annotationField(name: string, annotatorType: string): StructField {
  return new StructField(name, ANNOTATIONS_TYPE, true, { annotatorType });
}

/** The schema after `withColumn`: the field takes the place of one with its name, or goes last. */
export function withField(schema: StructType, added: StructField): StructType {
  const isReplaced = (field: StructField): boolean => field.name.toLowerCase() === added.name.toLowerCase();
  if (!schema.fields.some(isReplaced)) return new StructType([...schema.fields, added]);
  return new StructType(schema.fields.map((field) => (isReplaced(field) ? added : field)));
}

function describe({ name, dataType, metadata }: StructField): string {
  const held = isAnnotations(dataType)
    ? `${metadata.annotatorType ?? 'untyped'} annotations`
    : dataType.simpleString();
  return `\`${name}\` (${held})`;
}

/** The column that a stage reads. `remedy` is for when there is none. */
export function inputField(uid: string, schema: StructType, name: string, remedy: string): StructField {
  const field = schema.fields.find((candidate) => candidate.name === name);
  if (field) return field;
  const near = nearMatches(name, schema.names).map((match) => describe(schema.get(match)));
  throw new AnalysisException(
    'UNRESOLVED_COLUMN.WITH_SUGGESTION',
    `${uid} reads the column \`${name}\`, which does not exist. ${remedy} ` +
      `The nearest columns are: ${near.join(', ') || 'none'}.`,
  );
}

function remedyFor(annotatorType: string, schema: StructType, name?: string): string {
  const maker = MAKERS[annotatorType] ?? `a stage that makes ${annotatorType} annotations`;
  const add = `Add ${maker}${name === undefined ? '' : ` with outputCol '${name}'`} before it`;
  const usable = schema.fields.filter(({ metadata }) => metadata.annotatorType === annotatorType);
  if (usable.length === 0) return `${add}${name === undefined ? ', and name its output in inputCols' : ''}.`;
  return `${add}, or name ${usable.map((field) => `'${field.name}'`).join(' or ')} in inputCols.`;
}

function miswired(message: string): AnalysisException {
  return new AnalysisException(
    'INVALID_ANNOTATOR_INPUT',
    `Wrong or missing inputCols annotators in ${message}`,
  );
}

/** Checks an annotator's input columns, and gives the schema with its output. */
export function wiredSchema(stage: Wired, schema: StructType): StructType {
  const { uid, inputAnnotatorTypes: needed } = stage;
  const names: string[] = stage.getOrDefault('inputCols');
  const present = schema.fields.filter(
    ({ name, dataType }) => names.includes(name) && isAnnotations(dataType),
  );
  // A column that lost its metadata on the way through a file may stand for any type.
  const untyped = present.filter(({ metadata }) => metadata.annotatorType === undefined);
  const lacking = needed.filter((type) => !present.some(({ metadata }) => metadata.annotatorType === type));
  const missing: string | undefined = lacking[untyped.length];

  const fields = names.map((name) =>
    inputField(uid, schema, name, remedyFor(missing ?? needed[0], schema, name)),
  );
  const given = fields.map(describe).join(', ');
  if (missing !== undefined) {
    throw miswired(
      `${uid}: it needs ${missing} annotations, but reads ${given}. ${remedyFor(missing, schema)}`,
    );
  }
  const fits = (field: StructField): boolean =>
    untyped.includes(field) || needed.includes(field.metadata.annotatorType);
  if (fields.length > needed.length || !fields.every(fits)) {
    throw miswired(
      `${uid}: it takes one column each of ${needed.join(', ')}, but reads ${given}. Remove the others.`,
    );
  }
  return withField(schema, annotationField(stage.getOrDefault('outputCol'), stage.outputAnnotatorType));
}
