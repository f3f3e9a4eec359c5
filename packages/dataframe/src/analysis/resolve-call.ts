import { AnalysisException } from '../errors.js';
import type { CallContext, FunctionDefinition } from '../functions/definition.js';
import { functionNamed, roleOf } from '../functions/registry.js';
import type { Call, Expression, Settings } from '../plan/expression.js';
import { VOID } from '../types/common-types.js';
import { typeSql } from '../types/type-text.js';
import { coerceTo } from './coercion.js';
import { columnName } from './column-name.js';

function checkCount(name: string, { args: specs }: FunctionDefinition, count: number): void {
  const least = specs.filter((spec) => !spec.presence).length;
  const most = specs.at(-1)?.presence === 'rest' ? Infinity : specs.length;
  if (count >= least && count <= most) return;
  const range = most === Infinity ? `at least ${least}` : `${least} to ${most}`;
  throw new AnalysisException(
    'WRONG_NUM_ARGS.WITHOUT_SUGGESTION',
    `The \`${name}\` requires ${least === most ? least : range} parameters but the actual number is ${count}.`,
  );
}

function contextFor(call: Call): CallContext {
  const { settings } = call;
  return {
    settings,
    name: call.name,
    coerce: (arg, type) => coerceTo(arg, type, settings),
    call: (name, ...args) => resolveCall(name, args, settings),
    standIn: (expression, label = columnName(call)) => ({
      ...(expression.kind === 'call' ? expression : resolveCall('[same]', [expression], settings)),
      label,
    }),
    mismatch: (subclass, problem) =>
      new AnalysisException(
        `DATATYPE_MISMATCH.${subclass}`,
        `Cannot resolve "${columnName(call)}" due to data type mismatch: ${problem}`,
      ),
  };
}

/** Checks and converts the arguments of a built-in function, and works out what it returns. */
export function resolveCall(
  name: string,
  given: readonly Expression[],
  settings: Settings,
  distinct?: boolean,
): Call {
  const definition = functionNamed(name);
  checkCount(name, definition, given.length);
  const defaults = definition.args.slice(given.length).flatMap((spec) => spec.fallback ?? []);
  const call: Call = {
    kind: 'call',
    name: name.toLowerCase(),
    args: [...given, ...defaults],
    settings,
    distinct,
    dataType: VOID,
    nullable: true,
  };
  const context = contextFor(call);
  const checked = call.args.map((arg, index) => {
    const spec = definition.args[Math.min(index, definition.args.length - 1)];
    const accepted = spec.accept(arg, context);
    if (accepted) return accepted;
    throw context.mismatch(
      'UNEXPECTED_INPUT_TYPE',
      `parameter ${index + 1} requires the ${spec.expects} type, however "${columnName(arg)}" has the type ` +
        `"${typeSql(arg.dataType)}".`,
    );
  });
  const rewritten = definition.rewrite?.(checked, context);
  if (rewritten) return rewritten;
  const args = definition.unify?.(checked, context) ?? checked;
  const { returns, nullable = args.some((arg) => arg.nullable) } = definition;
  return {
    ...call,
    args,
    dataType: typeof returns === 'function' ? returns(args, context) : returns,
    nullable: typeof nullable === 'function' ? nullable(args, context) : nullable,
  };
}

/** An aggregate over only the rows where a condition holds. */
export function withFilter(call: Expression, condition: Expression): Call {
  if (call.kind !== 'call' || roleOf(call) !== 'aggregate') {
    throw new AnalysisException(
      'INVALID_SQL_SYNTAX.FUNCTION_WITH_UNSUPPORTED_SYNTAX',
      `"${columnName(call)}" is no aggregate, so it takes no FILTER.`,
    );
  }
  if (condition.dataType.kind !== 'boolean') {
    throw new AnalysisException(
      'INVALID_AGGREGATE_FILTER.NOT_BOOLEAN',
      `The filter "${columnName(condition)}" must be a boolean.`,
    );
  }
  if (!call.filtered) return { ...call, args: [...call.args, condition], filtered: true };
  return {
    ...call,
    args: call.args.with(-1, resolveCall('and', [call.args.at(-1)!, condition], call.settings)),
  };
}
