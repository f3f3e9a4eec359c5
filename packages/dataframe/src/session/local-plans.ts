import { schemaFromArrow } from '../arrow/arrow-types.js';
import { batchesFromArrow, isArrowData } from '../arrow/from-arrow.js';
import type { ArrowData } from '../arrow/from-arrow.js';
import { BatchCutter, cutBySize } from '../batch/batch-size.js';
import { batchFromRows } from '../batch/write-values.js';
import { describeValue } from '../describe-value.js';
import { IllegalArgumentException } from '../errors.js';
import { newAttribute } from '../plan/expression.js';
import type { LocalRows, Plan } from '../plan/plan.js';
import { attributesFor } from '../plan/plan-tree.js';
import { LONG, STRING } from '../types/common-types.js';
import { StructField, StructType } from '../types/data-type.js';
import { toDataType, toSchema } from '../types/to-type.js';
import type { SchemaSpec, TypeSpec } from '../types/to-type.js';
import { renameAll } from '../verbs/columns.js';
import { inferSchema, inferType, isRowLike } from './infer-schema.js';

export function localPlan(schema: StructType, partitions: LocalRows['partitions']): Plan {
  const columns = attributesFor(schema);
  return { kind: 'local', children: [], output: columns, columns, partitions };
}

function typedRows(rows: readonly unknown[], spec: TypeSpec): Plan {
  const type = toDataType(spec);
  if (type.kind === 'struct') return localPlan(type, cutBySize(batchFromRows(rows, type)));
  return typedRows(
    rows.map((value) => [value]),
    new StructType().add('value', type),
  );
}

/** As in Spark, a schema names and types a table's columns by position. */
function arrowPlan(table: ArrowData, spec?: TypeSpec | readonly string[]): Plan {
  const own = schemaFromArrow(table.schema);
  const schema = spec === undefined || Array.isArray(spec) ? own : toSchema(spec as SchemaSpec);
  if (schema.fields.length !== own.fields.length) {
    throw new IllegalArgumentException(
      'AXIS_LENGTH_MISMATCH',
      `The Arrow table has ${own.fields.length} columns and the schema ${schema.fields.length}. Give a field for each.`,
    );
  }
  const byPosition = schema.fields.map(
    ({ dataType, nullable }, index) => new StructField(own.names[index], dataType, nullable),
  );
  const cutter = new BatchCutter();
  const batches = batchesFromArrow(table, new StructType(byPosition));
  const plan = localPlan(schema, [...batches.flatMap((batch) => [...cutter.add(batch)]), ...cutter.finish()]);
  return Array.isArray(spec) ? renameAll(plan, [...spec, ...own.names.slice(spec.length)]) : plan;
}

/** Rows with a schema, with the names of their columns, or with neither. Bare values make a column `value`. */
export function rowsPlan(data: Iterable<unknown>, schema?: TypeSpec | readonly string[]): Plan {
  if (isArrowData(data)) return arrowPlan(data, schema);
  if (typeof data !== 'object' || data === null || !(Symbol.iterator in data)) {
    throw new IllegalArgumentException(
      'NOT_LIST',
      `createDataFrame needs a list of rows, not ${describeValue(data)}.`,
    );
  }
  const rows = Array.isArray(data) ? data : [...data];
  if (schema !== undefined && !Array.isArray(schema)) return typedRows(rows, schema as TypeSpec);
  const areValues = rows.length > 0 && !rows.some(isRowLike);
  const plan = typedRows(rows, areValues ? inferType(rows, 'value') : inferSchema(rows));
  return schema === undefined ? plan : withColumnNames(plan, schema);
}

/** Names the first columns of rows whose schema was inferred. */
export function withColumnNames(plan: Plan, schema: readonly string[]): Plan {
  const inferred = plan.output.map(({ name }) => name);
  // Objects name their own fields, so a list of those names chooses their order and does not relabel them.
  if (schema.length === inferred.length && inferred.every((name) => schema.includes(name))) {
    return { ...plan, output: schema.map((name) => plan.output[inferred.indexOf(name)]) };
  }
  return renameAll(plan, [...schema, ...inferred.slice(schema.length)]);
}

function wholeNumber(value: number | bigint, name: string): bigint {
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return BigInt(value);
  throw new IllegalArgumentException(
    'NOT_INT',
    `The ${name} of a range must be a whole number, not ${describeValue(value)}.`,
  );
}

export function rangePlan(start: number | bigint, end: number | bigint, step: number | bigint): Plan {
  const column = newAttribute('id', LONG, false);
  const bounds = {
    start: wholeNumber(start, 'start'),
    end: wholeNumber(end, 'end'),
    step: wholeNumber(step, 'step'),
  };
  if (bounds.step === 0n)
    throw new IllegalArgumentException('INVALID_PARAMETER_VALUE', 'The step of a range cannot be 0.');
  return { kind: 'range', children: [], output: [column], column, ...bounds };
}

export function wholeTextFilesPlan(paths: readonly string[]): Plan {
  const columns = [newAttribute('_1', STRING, true), newAttribute('_2', STRING, true)] as const;
  return { kind: 'wholeTextFiles', children: [], output: columns, columns, paths };
}
