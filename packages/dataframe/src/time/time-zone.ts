import { describeValue } from '../describe-value.js';
import { IllegalArgumentException } from '../errors.js';
import { remembering } from '../remembering.js';
import { floorDivide, MICROS_PER_SECOND } from './calendar.js';

const FIXED_OFFSET =
  /^(?:Z|(?:Etc\/)?(?:UTC|GMT)|UT|(?:UTC|GMT|UT)?([+-])(\d{1,2})(?::(\d\d?)|(\d\d))?(?::?(\d\d))?)$/;
const LARGEST_OFFSET_SECONDS = 18 * 3600;
const LARGEST_DATE_SECONDS = 8.64e12;
const SECONDS_PER_DAY = 86_400;
/** No zone has kept an offset for less time than this. */
const SHORTEST_SEASON_SECONDS = 6 * SECONDS_PER_DAY;
const MOST_REMEMBERED_DAYS = 100_000;

/** Java reads these as fixed offsets. Its other three-letter names mean the same to Intl. */
const FIXED_NAMES = new Map([
  ['EST', -5 * 3600],
  ['MST', -7 * 3600],
  ['HST', -10 * 3600],
]);

interface Region {
  readonly format: Intl.DateTimeFormat;
  /** The offset at the start of each day that was asked about, since Intl takes microseconds to answer. */
  readonly offsets: Map<number, number>;
}

/** The offset of a zone such as `UTC` or `+08:00`; undefined for a region. */
export const fixedOffsetSeconds = remembering((zone): number | undefined => {
  const match = FIXED_OFFSET.exec(zone);
  if (!match) return FIXED_NAMES.get(zone);
  const [, sign, hours = 0, afterColon, joined, seconds = 0] = match;
  const minutes = Number(afterColon ?? joined ?? 0);
  const magnitude = Number(hours) * 3600 + minutes * 60 + Number(seconds);
  if (minutes > 59 || Number(seconds) > 59 || magnitude > LARGEST_OFFSET_SECONDS) return undefined;
  return sign === '-' ? -magnitude : magnitude;
});

const findRegion = remembering((zone): Region | undefined => {
  // Intl ignores case and may take offsets; Java's regions all start with a capital.
  if (!/^[A-Z]/.test(zone)) return undefined;
  try {
    const format = new Intl.DateTimeFormat('en-US', { timeZone: zone, timeZoneName: 'longOffset' });
    return { format, offsets: new Map() };
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
});

function regionOf(zone: string): Region {
  const region = findRegion(zone);
  if (region) return region;
  throw new IllegalArgumentException(
    'INVALID_TIMEZONE',
    `${describeValue(zone)} is not a time zone. Give a region such as 'Europe/Paris' or an offset such as '+02:00'.`,
  );
}

export function isTimeZone(zone: string): boolean {
  return fixedOffsetSeconds(zone) !== undefined || findRegion(zone) !== undefined;
}

/** Throws Spark's error for an unknown zone. */
export function checkTimeZone(zone: string): void {
  if (fixedOffsetSeconds(zone) === undefined) regionOf(zone);
}

/** A region's name in the time zone database: `America/Los_Angeles` for `PST`. */
export function regionName(zone: string): string {
  return regionOf(zone).format.resolvedOptions().timeZone;
}

function askOffset({ format }: Region, epochSeconds: number): number {
  const instant = Math.max(-LARGEST_DATE_SECONDS, Math.min(LARGEST_DATE_SECONDS, epochSeconds));
  const text = format.format(instant * 1000);
  return fixedOffsetSeconds(text.slice(text.indexOf('GMT')).replace('−', '-'))!;
}

function offsetAtStartOf(region: Region, day: number): number {
  let offset = region.offsets.get(day);
  if (offset === undefined) {
    if (region.offsets.size >= MOST_REMEMBERED_DAYS) region.offsets.clear();
    offset = askOffset(region, day * SECONDS_PER_DAY);
    region.offsets.set(day, offset);
  }
  return offset;
}

function regionOffset(region: Region, epochSeconds: number): number {
  const day = Math.floor(epochSeconds / SECONDS_PER_DAY);
  const offset = offsetAtStartOf(region, day);
  return offset === offsetAtStartOf(region, day + 1) ? offset : askOffset(region, epochSeconds);
}

/** How far a zone's clocks are ahead of UTC at an instant. It throws for an unknown zone. */
export function zoneOffsetSeconds(zone: string, epochSeconds: number): number {
  return fixedOffsetSeconds(zone) ?? regionOffset(regionOf(zone), epochSeconds);
}

/** The offset when a zone's clocks show a time. As in Java, a repeated or skipped time takes the earlier one. */
export function offsetAtLocal(zone: string, localSeconds: number): number {
  const fixed = fixedOffsetSeconds(zone);
  if (fixed !== undefined) return fixed;
  const region = regionOf(zone);
  const day = Math.floor(localSeconds / SECONDS_PER_DAY);
  const before = offsetAtStartOf(region, day - 1);
  const after = offsetAtStartOf(region, day + 2);
  const holds = (offset: number): boolean => regionOffset(region, localSeconds - offset) === offset;
  return before === after || holds(before) || !holds(after) ? before : after;
}

/** A change of a zone's offset, at seconds since 1970. */
export interface Transition {
  readonly at: number;
  readonly before: number;
  readonly after: number;
}

/** A region's changes of offset within a span of seconds since 1970. Intl has no list, so they are searched for. */
export function transitionsOf(zone: string, start: number, end: number): Transition[] {
  const region = regionOf(zone);
  const transitions: Transition[] = [];
  let before = askOffset(region, start);
  for (let time = start; time < end; time += SHORTEST_SEASON_SECONDS) {
    let [early, late] = [time, time + SHORTEST_SEASON_SECONDS];
    const after = askOffset(region, late);
    if (after === before) continue;
    while (late - early > 1) {
      const middle = Math.floor((early + late) / 2);
      if (askOffset(region, middle) === before) early = middle;
      else late = middle;
    }
    transitions.push({ at: late, before, after });
    before = after;
  }
  return transitions;
}

/** What a zone's clocks show at an instant. */
export function toLocal(instant: bigint, zone: string): bigint {
  const offset = zoneOffsetSeconds(zone, Number(floorDivide(instant, MICROS_PER_SECOND)));
  return instant + BigInt(offset) * MICROS_PER_SECOND;
}

/** When a zone's clocks show a time. As in Java, a repeated time is the first, and a skipped one moves on. */
export function toInstant(local: bigint, zone: string): bigint {
  const offset = offsetAtLocal(zone, Number(floorDivide(local, MICROS_PER_SECOND)));
  return local - BigInt(offset) * MICROS_PER_SECOND;
}

let systemZone: string | undefined;

/** Asked for only when a time is read or shown, since starting Intl takes about 10 ms. */
export function systemTimeZone(): string {
  return (systemZone ??= Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC');
}
