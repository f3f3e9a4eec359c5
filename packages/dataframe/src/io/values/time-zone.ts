import { fixedOffsetSeconds, zoneOffsetSeconds } from '../../time/time-zone.js';

const DAY = 86_400;

/** Gives a zone's offset in seconds at a wall-clock time, itself in seconds since 1970. */
export type ZoneOffset = (localSeconds: number) => number;

// Java's short names, where Intl lacks them or means another zone.
const SHORT_NAMES: Record<string, string> = { EST: '-05', MST: '-07', HST: '-10' };
const MAX_OFFSET = 18 * 3600;

function regionOffset(zone: string): ZoneOffset | undefined {
  const atInstant = (seconds: number): number => zoneOffsetSeconds(zone, seconds);
  try {
    atInstant(0);
  } catch {
    return undefined;
  }
  // Asking Intl takes microseconds, and the offset is steady around almost every day.
  const aroundDay = new Map<number, [number, number]>();
  return (local) => {
    const day = Math.floor(local / DAY);
    if (!aroundDay.has(day)) aroundDay.set(day, [atInstant((day - 1) * DAY), atInstant((day + 2) * DAY)]);
    const [before, after] = aroundDay.get(day)!;
    // A time that the clocks skip or repeat takes the earlier offset, as in Java.
    if (before === after || atInstant(local - before) === before) return before;
    return atInstant(local - after) === after ? after : before;
  };
}

const MAX_CACHED_ZONES = 2000;
const zones = new Map<string, ZoneOffset | undefined>();

/** Undefined if there is no such zone. */
export function zoneNamed(name: string): ZoneOffset | undefined {
  const known = zones.get(name);
  if (known) return known;
  if (zones.size > MAX_CACHED_ZONES) zones.clear();
  if (!zones.has(name)) {
    const fixed = fixedOffsetSeconds(Object.hasOwn(SHORT_NAMES, name) ? SHORT_NAMES[name] : name);
    if (fixed === undefined) zones.set(name, regionOffset(name));
    else zones.set(name, Math.abs(fixed) <= MAX_OFFSET ? () => fixed : undefined);
  }
  return zones.get(name);
}
