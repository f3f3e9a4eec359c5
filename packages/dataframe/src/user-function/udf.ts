import { isDeepStrictEqual } from 'node:util';
import { Column, columnListSyntax } from '../column/column.js';
import type { ColumnList } from '../column/column.js';
import type { NamedBy } from '../column/column-types.js';
import { stageColumn } from '../column/stage-column.js';
import { keywordArguments } from '../keyword-arguments.js';
import type { Loose } from '../loose.js';
import type { AnyStage } from '../stage/partition-stage.js';
import type { DataType } from '../types/data-type.js';
import { isZodSchema } from '../types/from-zod.js';
import { toDataType } from '../types/to-type.js';
import type { TypeSpec } from '../types/to-type.js';
import type { ValueOf } from '../types/value-of.js';
import { functionStage } from './function-stage.js';
import { udfStage } from './udf.worker.js';
import { UserFunction } from './user-function.js';
import type { FunctionOptions, ModuleFunction, PlacedFunction } from './user-function.js';

/** Makes a column of a function's results from the columns of its arguments. */
export interface UserDefinedFunction<Value = Loose> {
  <const Given extends ColumnList>(...columns: Given): Column<Value, string, NamedBy<Given[number]>>;
  readonly returnType: DataType;
  readonly deterministic: boolean;
  /** Keeps two applications to the same columns from being computed as one. */
  asNondeterministic(): this;
}

export type UdfBody = ((...args: Loose[]) => unknown) | ModuleFunction;

const CODE = { factory: udfStage, module: new URL('./udf.worker.js', import.meta.url), export: 'udfStage' };

const bodies = new WeakMap<object, UserFunction>();

/** The function behind a UDF, or undefined for anything else. */
export function bodyOf(candidate: object): UserFunction | undefined {
  return bodies.get(candidate);
}

export function defineUdf(body: UserFunction, name: string, returnType: DataType): UserDefinedFunction {
  let last: { placed: PlacedFunction; stage: AnyStage } | undefined;
  const call = (...columns: ColumnList): Column => {
    const args = columnListSyntax(columns).map((syntax) => new Column(syntax));
    const placed = body.place();
    // Calls are one expression if they share a stage, which `SELECT f(x) ... GROUP BY f(x)` needs.
    if (!last || !defined.deterministic || !isDeepStrictEqual(placed, last.placed)) {
      last = { placed, stage: functionStage(CODE, placed.portable, placed.reason, { name }) };
    }
    return stageColumn({ stage: last.stage, name, args, dataType: returnType });
  };
  const defined: UserDefinedFunction = Object.assign(call, {
    returnType,
    deterministic: true,
    asNondeterministic: () => Object.assign(defined, { deterministic: false }),
  });
  bodies.set(defined, body);
  return defined;
}

/**
 * A JavaScript function as a function of columns. It runs on the workers if it has no free variables, or lists
 * them in `captures`, or is `{ module, export }`; any other closure runs on the driver.
 *
 * ```ts
 * const wordOf = F.udf((index) => vocab[index], 'string', { captures: { vocab } });
 * df.select(wordOf('termIndex').as('word'));
 * ```
 */
export function udf<const Type extends TypeSpec = 'string'>(
  fn: UdfBody,
  returnType?: Type,
  options?: FunctionOptions,
): UserDefinedFunction<ValueOf<Type>>;
export function udf<const Type extends TypeSpec = 'string'>(
  fn: UdfBody,
  options: FunctionOptions & { readonly returnType?: Type },
): UserDefinedFunction<ValueOf<Type>>;
export function udf(fn: UdfBody, ...rest: unknown[]): UserDefinedFunction {
  const { returnType, captures } = udfOptions('udf', rest);
  const body = new UserFunction(fn, { captures }, 'udf');
  return defineUdf(body, body.name || '<lambda>', toDataType(returnType ?? 'string'));
}

export function udfOptions(
  method: string,
  rest: readonly unknown[],
): FunctionOptions & { returnType?: TypeSpec } {
  const given = rest.slice(0, rest.findLastIndex((value) => value !== undefined) + 1);
  return keywordArguments(
    method,
    ['returnType', 'captures'],
    isZodSchema(given.at(-1)) ? [...given, {}] : given,
  );
}
