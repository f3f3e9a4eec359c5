// The relations that read no table: VALUES, range and the generators.
import { coerceTo, widerType, withoutStringPromotion } from '../../analysis/coercion.js';
import { columnName } from '../../analysis/column-name.js';
import { resolveCall } from '../../analysis/resolve-call.js';
import type { Scope } from '../../analysis/resolve-name.js';
import { resolve } from '../../analysis/resolve.js';
import type { Syntax } from '../../column/syntax.js';
import { AnalysisException } from '../../errors.js';
import { functionNames, functionNamed, isVolatile, roleOf } from '../../functions/registry.js';
import { findPart } from '../../plan/expression-tree.js';
import { literal } from '../../plan/expression.js';
import type { Call, Expression, Settings } from '../../plan/expression.js';
import type { Plan } from '../../plan/plan.js';
import { rangePlan } from '../../session/local-plans.js';
import { STRING } from '../../types/common-types.js';
import { StructField, StructType } from '../../types/data-type.js';
import type { DataType } from '../../types/data-type.js';
import { isNumeric } from '../../types/type-families.js';
import { typeSql } from '../../types/type-text.js';
import { generate } from '../../verbs/generate.js';
import { repartition } from '../../verbs/partitions.js';
import type { Constant, TableFunction } from '../query.js';
import { oneRow, scopeAt } from './planning.js';
import type { Place } from './planning.js';

function cellsOf(row: Syntax, scope: Scope): Expression[] {
  const isTuple = row.kind === 'apply' && row.name === 'struct';
  const cells = (isTuple ? row.args : [row]).map((cell) => resolve(cell, scope));
  const varying = cells.find(
    (cell) => isVolatile(cell) || findPart(cell, (part) => roleOf(part) !== 'scalar'),
  );
  if (!varying) return cells;
  throw new AnalysisException(
    'INVALID_INLINE_TABLE.CANNOT_EVALUATE_EXPRESSION_IN_INLINE_TABLE',
    `"${columnName(varying)}" is no constant, so it cannot be in VALUES. Use SELECT.`,
  );
}

function fieldFor(name: string, cells: readonly Expression[], settings: Settings): StructField {
  const widen = (type: DataType, { dataType: other }: Expression): DataType => {
    const wider = widerType(type, other, withoutStringPromotion(settings));
    if (wider) return wider;
    throw new AnalysisException(
      'INVALID_INLINE_TABLE.INCOMPATIBLE_TYPES_IN_INLINE_TABLE',
      `The column ${name} of VALUES has both "${typeSql(type)}" and "${typeSql(other)}". Cast one.`,
    );
  };
  return new StructField(
    name,
    cells.reduce(widen, cells[0].dataType),
    cells.some((cell) => cell.nullable),
  );
}

/** A struct whose fields are called `col1`, `col2` and so on. */
export function rowOf(cells: readonly Expression[], settings: Settings): Call {
  return resolveCall(
    'named_struct',
    cells.flatMap((cell, index) => [literal(`col${index + 1}`, STRING), cell]),
    settings,
  );
}

export function planValues(given: readonly Syntax[], place: Place): Plan {
  const source = oneRow();
  const scope = scopeAt(source, place);
  const { settings } = scope;
  const rows = given.map((row) => cellsOf(row, scope));
  const odd = rows.findIndex((row) => row.length !== rows[0].length);
  if (odd >= 0) {
    throw new AnalysisException(
      'INVALID_INLINE_TABLE.NUM_COLUMNS_MISMATCH',
      `Row ${odd + 1} of VALUES has ${rows[odd].length} values, and the first has ${rows[0].length}. Make them even.`,
    );
  }
  const fields = rows[0].map((_, index) =>
    fieldFor(
      `col${index + 1}`,
      rows.map((row) => row[index]),
      settings,
    ),
  );
  const dataType = new StructType(fields);
  const structs = rows.map((row) => {
    const cells = row.map((cell, index) => coerceTo(cell, fields[index].dataType, settings));
    return { ...rowOf(cells, settings), dataType };
  });
  return generate(source, resolveCall('inline', [resolveCall('array', structs, settings)], settings));
}

export function planRange(args: readonly Constant[], { planning }: Place): Plan {
  if (args.length < 1 || args.length > 4) {
    throw new AnalysisException(
      'WRONG_NUM_ARGS.WITHOUT_SUGGESTION',
      `range takes an end; or a start, an end, a step and a number of partitions. It got ${args.length} arguments.`,
    );
  }
  const numbers = args.map((arg) => {
    const { value, dataType } = planning.constant(arg);
    if (typeof value === 'bigint' && isNumeric(dataType)) return value;
    const isNumber = value !== null && (isNumeric(dataType) || dataType.kind === 'string');
    if (isNumber && Number.isFinite(Number(value))) return BigInt(Math.trunc(Number(value)));
    throw new AnalysisException('UNEXPECTED_INPUT_TYPE', `range takes whole numbers, not ${String(value)}.`);
  });
  const [start, end, step = 1n, partitions] = numbers.length === 1 ? [0n, numbers[0]] : numbers;
  const plan = rangePlan(start, end, step);
  return partitions === undefined ? plan : repartition(plan, Number(partitions), false);
}

export function resolveGenerator({ name, args }: TableFunction, scope: Scope): Call {
  if (functionNames().includes(name) && functionNamed(name).role === 'generator') {
    return resolve({ kind: 'apply', name, args }, scope) as Call;
  }
  throw new AnalysisException(
    'UNRESOLVABLE_TABLE_VALUED_FUNCTION',
    `\`${name}\` gives no table. Use range, or a generator such as explode.`,
  );
}

export function planTableFunction(call: TableFunction, place: Place): Plan {
  const source = oneRow();
  return generate(source, resolveGenerator(call, scopeAt(source, place)));
}
