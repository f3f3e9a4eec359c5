// DuckDB's ICU takes hundreds of nanoseconds for a row. For the years that most data lies in, the offset comes
// from a table instead: time is cut into slots so short that each holds at most one change of offset.
import type { SqlArg } from '../../functions/definition.js';
import { transitionsOf, zoneOffsetSeconds } from '../../time/time-zone.js';
import type { Transition } from '../../time/time-zone.js';

const DAY = 86_400;
const START = Date.UTC(2000, 0) / 1000;
const END = Date.UTC(2038, 0) / 1000;
const MOST_SLOTS = 600;

const knownTransitions = new Map<string, Transition[]>();

function listSql(values: readonly number[]): string {
  return `CAST('[${values.join(',')}]' AS BIGINT[])`;
}

/** Converts an instant to a region's clock (`sign` 1) or back (-1). `otherwise` does it for what the table lacks. */
export function tableShiftSql(micros: SqlArg, zone: string, sign: 1n | -1n, otherwise: string): string {
  if (!knownTransitions.has(zone)) knownTransitions.set(zone, transitionsOf(zone, START - DAY, END + DAY));
  const transitions = knownTransitions.get(zone)!;
  // On the clock, the old offset lasts through the times that are skipped or repeated.
  const changes = transitions.map(({ at, before, after }) => at + (sign > 0 ? 0 : Math.max(before, after)));
  const shortestSeason = Math.min(END - START, ...changes.slice(1).map((at, index) => at - changes[index]));
  // A slot is a power of two of microseconds, since a shift costs less than a division.
  const slotBits = Math.floor(Math.log2(shortestSeason * 1e6));
  const slotSeconds = 2 ** slotBits / 1e6;
  const slotCount = Math.ceil((END - START) / slotSeconds);
  if (slotCount > MOST_SLOTS) return otherwise;
  const lastOffset = zoneOffsetSeconds(zone, END + DAY);
  const nextChanges = Array.from({ length: slotCount }, (_, slot) =>
    changes.findIndex((at) => at >= START + slot * slotSeconds),
  );
  const cuts = nextChanges.map((next) => changes[next] ?? 0);
  const offsets = nextChanges.flatMap((next) =>
    next < 0 ? [lastOffset, lastOffset] : [transitions[next].before, transitions[next].after],
  );
  const slot = `((${micros} - ${START * 1e6}) >> ${slotBits})`;
  const isPastCut = `CAST(${micros} >= ${listSql(cuts)}[${slot} + 1] * 1000000 AS BIGINT)`;
  const offset = `${listSql(offsets)}[${slot} * 2 + 1 + ${isPastCut}]`;
  return `CASE WHEN ${micros} BETWEEN ${START * 1e6} AND ${END * 1e6 - 1}
    THEN make_timestamp(${micros} + ${offset} * ${sign * 1_000_000n}) ELSE ${otherwise} END`;
}
