import { AnalysisException } from '../errors.js';
import { functionNamed, roleOf } from '../functions/registry.js';
import type { Call, Expression, Frame, FrameBound, Ordering, WindowCall } from '../plan/expression.js';
import { isDatetime, isNumeric } from '../types/type-families.js';
import { typeSql } from '../types/type-text.js';
import { columnName } from './column-name.js';

export const UNBOUNDED_PRECEDING: FrameBound = { direction: 'preceding' };
export const CURRENT_ROW: FrameBound = { direction: 'current' };
const UNBOUNDED_FOLLOWING: FrameBound = { direction: 'following' };

function distanceOf({ direction, offset }: FrameBound): number {
  if (direction === 'current') return 0;
  return (direction === 'preceding' ? -1 : 1) * (offset ? Number(offset.value) : Infinity);
}

function frameMismatch(subclass: string, problem: string): AnalysisException {
  return new AnalysisException(`DATATYPE_MISMATCH.${subclass}`, `The window's frame ${problem}`);
}

function checkFrame({ unit, start, end }: Frame, orderings: readonly Ordering[]): void {
  const isBackwards =
    distanceOf(start) > distanceOf(end) && (start.offset === undefined) === (end.offset === undefined);
  if (isBackwards || distanceOf(start) === Infinity || distanceOf(end) === -Infinity) {
    const subclass =
      start.offset && end.offset
        ? 'SPECIFIED_WINDOW_FRAME_WRONG_COMPARISON'
        : 'SPECIFIED_WINDOW_FRAME_INVALID_BOUND';
    throw frameMismatch(subclass, 'ends before it starts. Swap its bounds.');
  }
  const isWhole = distanceOf(start) === -Infinity && distanceOf(end) === Infinity;
  if (unit === 'rows' || isWhole) return;
  if (orderings.length === 0)
    throw frameMismatch('RANGE_FRAME_WITHOUT_ORDER', 'is a range, which needs orderBy.');
  const offset = start.offset ?? end.offset;
  if (!offset) return;
  if (orderings.length > 1)
    throw frameMismatch(
      'RANGE_FRAME_MULTI_ORDER',
      'has a range of values, which needs exactly one sort key.',
    );
  const type = orderings[0].expression.dataType;
  const fits = isNumeric(offset.dataType)
    ? isNumeric(type) || (type.kind === 'date' && offset.dataType.kind === 'integer')
    : isDatetime(type);
  if (fits) return;
  const subclass =
    isDatetime(type) || isNumeric(type)
      ? 'RANGE_FRAME_INVALID_TYPE'
      : 'SPECIFIED_WINDOW_FRAME_UNACCEPTED_TYPE';
  throw frameMismatch(
    subclass,
    `measures a range of "${typeSql(offset.dataType)}" on a key of "${typeSql(type)}". Cast the key.`,
  );
}

/** A call over a window, with the frame that Spark gives it if it has none. */
export function resolveWindow(
  call: Expression,
  partitionBy: readonly Expression[],
  orderings: readonly Ordering[],
  given: Frame | undefined,
): WindowCall {
  const role = roleOf(call);
  if (call.kind !== 'call' || (role !== 'aggregate' && role !== 'window')) {
    throw new AnalysisException(
      'UNSUPPORTED_EXPR_FOR_WINDOW',
      `"${columnName(call)}" is neither an aggregate nor a window function. Put over() on one of those.`,
    );
  }
  if (call.distinct) {
    throw new AnalysisException(
      'DISTINCT_WINDOW_FUNCTION_UNSUPPORTED',
      `"${columnName(call)}" cannot be over a window. Use size(collect_set(...)).`,
    );
  }
  if (role === 'window' && orderings.length === 0) {
    throw new AnalysisException(
      'WINDOW_FUNCTION_WITHOUT_ORDER',
      `"${columnName(call)}" needs an ordered window. Add orderBy to it.`,
    );
  }
  const own = functionNamed(call.name).frame?.(call.args);
  const sameBounds = (left: Frame, right: Frame): boolean =>
    left.unit === right.unit &&
    distanceOf(left.start) === distanceOf(right.start) &&
    distanceOf(left.end) === distanceOf(right.end);
  if (own && given && !sameBounds(own, given)) {
    throw new AnalysisException(
      'WINDOW_FUNCTION_AND_FRAME_MISMATCH',
      `"${columnName(call)}" has a frame of its own. Remove the window's.`,
    );
  }
  const usual: Frame =
    orderings.length > 0
      ? { unit: 'range', start: UNBOUNDED_PRECEDING, end: CURRENT_ROW }
      : { unit: 'rows', start: UNBOUNDED_PRECEDING, end: UNBOUNDED_FOLLOWING };
  const frame = given ?? own ?? usual;
  checkFrame(frame, orderings);
  return {
    kind: 'window',
    call: { ...call, args: [] } satisfies Call,
    args: [...call.args, ...partitionBy, ...orderings.map(({ expression }) => expression)],
    partitionCount: partitionBy.length,
    directions: orderings.map(({ ascending, nullsFirst }) => ({ ascending, nullsFirst })),
    frame,
    dataType: call.dataType,
    nullable: call.nullable,
  };
}
