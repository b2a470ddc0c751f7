import { DAY, HOUR, type Instant, MINUTE } from "../time.ts";

/** Remembers results by key, and forgets them all at `capacity`, as callers choose the keys. */
export function memo<Value>(capacity: number): (key: string, compute: () => Value) => Value {
  const known = new Map<string, Value>();
  return (key, compute) => {
    let value = known.get(key);
    if (value === undefined) {
      if (known.size >= capacity) known.clear();
      value = compute();
      known.set(key, value);
    }
    return value;
  };
}

/** Every zone's offset is a whole number of quarter hours, and changes only on one. */
export const QUARTER_HOUR = 15 * MINUTE;

const formats = memo<Intl.DateTimeFormat>(1000);
const offsets = memo<number>(20_000);
const days = memo<string>(1000);

/** True for an IANA name. Newer Node versions also take a bare offset, which knows no daylight saving. */
export function isTimeZone(name: string): boolean {
  if (!/^[a-z]/i.test(name)) return false;
  try {
    offsetFormat(name);
    return true;
  } catch {
    return false;
  }
}

/** The date in a zone, as YYYY-MM-DD. */
export function localDay(now: Instant, zone: string): string {
  const day = Math.floor(wallClock(now, zone) / DAY);
  return days(String(day), () => new Date(day * DAY).toISOString().slice(0, 10));
}

export function nextMidnight(now: Instant, zone: string): Instant {
  const midnight = (Math.floor(wallClock(now, zone) / DAY) + 1) * DAY;
  // The offset may change on the way there.
  const guess = now + midnight - wallClock(now, zone);
  return guess + midnight - wallClock(guess, zone);
}

/** What a clock in the zone shows, as the instant at which a clock in UTC shows the same. */
export function wallClock(at: Instant, zone: string): number {
  const day = Math.floor(at / DAY) * DAY;
  const offset = offsetAt(day, zone);
  const steady = offset === offsetAt(day + DAY, zone);
  return at + (steady ? offset : offsetAt(Math.floor(at / QUARTER_HOUR) * QUARTER_HOUR, zone));
}

function offsetAt(at: Instant, zone: string): number {
  return offsets(`${at / QUARTER_HOUR}${zone}`, () => {
    const [, sign, hours = 0, minutes = 0] =
      /GMT([+−-])(\d\d):(\d\d)/.exec(offsetFormat(zone).format(at)) ?? [];
    const size = Number(hours) * HOUR + Number(minutes) * MINUTE;
    return sign === "+" ? size : -size;
  });
}

function offsetFormat(timeZone: string): Intl.DateTimeFormat {
  return formats(timeZone, () => new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" }));
}

/** When a zone's clock shows this time. Of an hour that comes twice, the first. A time that is skipped moves on as the clock does. */
export function instantOfWallClock(wall: number, zone: string): Instant {
  const [before, after] = [wall - DAY, wall + DAY].map((at) => wall - (wallClock(at, zone) - at)) as [
    Instant,
    Instant,
  ];
  return wallClock(before, zone) !== wall && wallClock(after, zone) === wall ? after : before;
}
