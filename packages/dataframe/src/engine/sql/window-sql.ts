import { functionNamed } from '../../functions/registry.js';
import type { Expression, FrameBound, Literal, WindowCall } from '../../plan/expression.js';
import { windowClause } from '../../plan/window-parts.js';
import { isIntegral } from '../../types/type-families.js';

/** DuckDB takes no negative offset, and has real intervals where Hibana stores counts. */
function offsetSql({ value, dataType }: Literal, direction: FrameBound['direction']): string {
  const text = String(value);
  const magnitude = text.replace(/^-/, '');
  const isPreceding = (direction === 'preceding') === (magnitude === text);
  const amount =
    { daytime: `to_microseconds(${magnitude})`, yearmonth: `to_months(${magnitude})` }[
      dataType.kind as string
    ] ?? magnitude;
  return `${amount} ${isPreceding ? 'PRECEDING' : 'FOLLOWING'}`;
}

/** What follows OVER. */
export function overSql(window: WindowCall, write: (expression: Expression) => string): string {
  const { unit, start, end } = window.frame;
  const rangeKey = unit === 'range' && (start.offset ?? end.offset) ? window.args.at(-1) : undefined;
  // An offset must not overflow the key.
  const expression = (key: Expression): string =>
    key === rangeKey && isIntegral(key.dataType) && key.dataType.kind !== 'long'
      ? `CAST(${write(key)} AS BIGINT)`
      : write(key);
  return windowClause(
    window,
    { expression, offset: offsetSql },
    functionNamed(window.call.name).frame === undefined,
  );
}
