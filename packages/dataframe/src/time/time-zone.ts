import { describeValue } from '../describe-value.js';
import { IllegalArgumentException } from '../errors.js';

const FIXED_OFFSET = /^(?:Z|(?:UTC|GMT|UT)?(?:([+-])(\d{1,2})(?::?(\d{2}))?(?::?(\d{2}))?)?)$/;
const LARGEST_DATE_SECONDS = 8.64e12;

const formats = new Map<string, Intl.DateTimeFormat>();

/** The offset of a zone such as `UTC` or `+08:00`; undefined for a region. */
export function fixedOffsetSeconds(zone: string): number | undefined {
  const match = zone === '' ? null : FIXED_OFFSET.exec(zone);
  if (!match) return undefined;
  const [, sign, hours = 0, minutes = 0, seconds = 0] = match;
  const magnitude = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return sign === '-' ? -magnitude : magnitude;
}

function formatFor(zone: string): Intl.DateTimeFormat {
  try {
    if (!formats.has(zone))
      formats.set(zone, new Intl.DateTimeFormat('en-US', { timeZone: zone, timeZoneName: 'longOffset' }));
    return formats.get(zone)!;
  } catch {
    throw new IllegalArgumentException(
      'INVALID_TIMEZONE',
      `${describeValue(zone)} is not a time zone. Give a region such as 'Europe/Paris' or an offset such as '+02:00'.`,
    );
  }
}

/** How far a zone's clocks are ahead of UTC at an instant. It throws for an unknown zone. */
export function zoneOffsetSeconds(zone: string, epochSeconds: number): number {
  const fixed = fixedOffsetSeconds(zone);
  if (fixed !== undefined) return fixed;
  const instant = Math.max(-LARGEST_DATE_SECONDS, Math.min(LARGEST_DATE_SECONDS, epochSeconds));
  const text = formatFor(zone).format(instant * 1000);
  return fixedOffsetSeconds(text.slice(text.indexOf('GMT')).replace('−', '-'))!;
}

let systemZone: string | undefined;

/** Asked for only when a time is read or shown, since starting Intl takes about 10 ms. */
export function systemTimeZone(): string {
  return (systemZone ??= Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC');
}
