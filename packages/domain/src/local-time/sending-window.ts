import { getCountryCallingCode, isSupportedCountry } from "libphonenumber-js/max";
import { isRegion } from "../phone/parse-phone.ts";
import { DAY, HOUR, type Instant, MINUTE } from "../time.ts";
import { isState, statesOfNumber, zonesOfNumber } from "./number-places.ts";
import { memo, QUARTER_HOUR, wallClock } from "./zones.ts";

/** In the order of days since the epoch, which was a Thursday. */
const WEEKDAYS = ["thu", "fri", "sat", "sun", "mon", "tue", "wed"] as const;

/** Local times as "HH:MM". Hours that end before they begin run past midnight; `days` names the day they begin. */
interface AllowedHours {
  readonly allow_from: string;
  readonly allow_until: string;
  readonly days?: readonly (typeof WEEKDAYS)[number][] | undefined;
}

export interface QuietHours extends Omit<AllowedHours, "days"> {
  /** By country ("FR"), US state or Canadian province ("US-FL"), or number prefix ("+1305"). */
  readonly regions: Readonly<Record<string, AllowedHours>>;
}

interface Recipient {
  readonly e164: string;
  readonly country: string;
  readonly timeZone: string | null;
}

type SendingWindow =
  { readonly open: true; readonly closesAt: Instant } | { readonly open: false; readonly opensAt: Instant };

/** One zone's clock, held to one set of hours. */
interface Clock {
  readonly zone: string;
  readonly from: number;
  readonly until: number;
  readonly days: AllowedHours["days"];
}

/** Hours repeat weekly. A window that does not change within this time is said to change at its end. */
const HORIZON = 8 * DAY;

const windows = memo<SendingWindow>(10_000);

export function isQuietHoursRegion(key: string): boolean {
  return isRegion(key) || isState(key) || /^\+[1-9]\d{0,14}$/.test(key);
}

/** Whether it is within the allowed hours in every zone where the recipient may be, and when that changes. */
export function sendingWindow(rules: QuietHours, recipient: Recipient, now: Instant): SendingWindow {
  const hours = hoursFor(rules, recipient);
  const zones = recipient.timeZone === null ? zonesOfNumber(recipient.e164) : [recipient.timeZone];
  // Windows change on the minute, so a campaign's recipients share a few answers.
  const minute = Math.floor(now / MINUTE);
  let key = `${minute} ${zones}`;
  for (const { allow_from, allow_until, days } of hours) key += ` ${allow_from}${allow_until}${days}`;
  return windows(key, () => sharedWindow(clocksOf(hours, zones), minute * MINUTE));
}

/** The most specific hours. An area code that serves several provinces is held to those of each. */
function hoursFor(rules: QuietHours, { e164, country }: Recipient): AllowedHours[] {
  const { regions } = rules;
  let prefix = "";
  for (const key in regions) if (key.length > prefix.length && e164.startsWith(key)) prefix = key;
  const byPrefix = regions[prefix];
  // A bare calling code such as "+1" is wider than a country.
  if (byPrefix && isSupportedCountry(country) && prefix !== `+${getCountryCallingCode(country)}`)
    return [byPrefix];
  const national = regions[country] ?? byPrefix ?? rules;
  const states = statesOfNumber(e164);
  return states.length === 0 ? [national] : states.map((state) => regions[state] ?? national);
}

function clocksOf(hours: readonly AllowedHours[], zones: readonly string[]): Clock[] {
  return hours.flatMap(({ allow_from, allow_until, days }) =>
    zones.map((zone) => ({ zone, from: timeOfDay(allow_from), until: timeOfDay(allow_until), days })),
  );
}

function sharedWindow(clocks: readonly Clock[], now: Instant): SendingWindow {
  const open = clocks.every((clock) => isOpen(clock, now));
  const change = nextChange(clocks, now, open);
  if (open) return { open, closesAt: change ?? now + HORIZON };
  if (change !== null || clocks.length === 1) return { open, opensAt: change ?? now + HORIZON };
  // The zones are never all open at once. Rather than hold the text for ever, follow the middle zone,
  // which is the least wrong for the others.
  const westToEast = clocks.toSorted((a, b) => wallClock(now, a.zone) - wallClock(now, b.zone));
  const middle = clocks.length >> 1;
  return sharedWindow(westToEast.slice(middle, middle + 1), now);
}

/** Visits each instant at which some clock may open, close or be put forward or back. */
function nextChange(clocks: readonly Clock[], now: Instant, open: boolean): Instant | null {
  const steps = [0, ...clocks.flatMap(({ from, until }) => [from % QUARTER_HOUR, until % QUARTER_HOUR])];
  const withinQuarter = [...new Set(steps)].sort((a, b) => a - b);
  for (let quarter = now - (now % QUARTER_HOUR); quarter < now + HORIZON; quarter += QUARTER_HOUR) {
    for (const step of withinQuarter) {
      const at = quarter + step;
      if (at > now && clocks.every((clock) => isOpen(clock, at)) !== open) return at;
    }
  }
  return null;
}

function isOpen({ zone, from, until, days }: Clock, at: Instant): boolean {
  const sinceOpening = wallClock(at, zone) - from;
  const length = until >= from ? until - from : until + DAY - from;
  const weekday = WEEKDAYS[Math.floor(sinceOpening / DAY) % 7];
  return sinceOpening % DAY < length && (days?.some((day) => day === weekday) ?? true);
}

export interface OpeningHours {
  readonly days?: (typeof WEEKDAYS)[number][] | undefined;
  readonly from: string;
  readonly until: string;
  readonly time_zone: string;
}

export function isWithinHours({ days, from, until, time_zone: zone }: OpeningHours, now: Instant): boolean {
  return isOpen({ zone, from: timeOfDay(from), until: timeOfDay(until), days }, now);
}

function timeOfDay(time: string): number {
  const [hours, minutes] = time.split(":");
  return Number(hours) * HOUR + Number(minutes) * MINUTE;
}
