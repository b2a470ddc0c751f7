export const NOTHING = "–";

const whole = new Intl.NumberFormat("en", { maximumFractionDigits: 1 });
const compact = new Intl.NumberFormat("en", { notation: "compact", maximumFractionDigits: 1 });
const regions = new Intl.DisplayNames("en", { type: "region" });

export const count = (value: number): string => whole.format(value);
export const short = (value: number): string => compact.format(value);

export function plural(amount: number, noun: string): string {
  return `${count(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

/** Rounded down, so that 100% means that nothing failed. */
export function percent(share: number | null): string {
  return share === null ? NOTHING : `${Math.floor(share * 1000 + 1e-6) / 10}%`;
}

export function money({ amount, currency }: { amount: string; currency: string }): string {
  const maximumFractionDigits = Number(amount) < 0.1 ? 4 : 2;
  return Number(amount).toLocaleString("en", { style: "currency", currency, maximumFractionDigits });
}

export function duration(seconds: number): string {
  if (seconds < 59.5) return `${seconds < 10 ? count(seconds) : Math.round(seconds)} s`;
  if (seconds < 3570) return `${Math.round(seconds / 60)} min`;
  return seconds < 2 * 86_400 ? `${count(seconds / 3600)} h` : `${Math.round(seconds / 86_400)} days`;
}

export function ago(time: string): string {
  const seconds = (Date.now() - Date.parse(time)) / 1000;
  return seconds < 10 ? "just now" : `${duration(seconds)} ago`;
}

function timeFormat(options: Intl.DateTimeFormatOptions): (time: string | number) => string {
  const format = new Intl.DateTimeFormat("en", { hourCycle: "h23", ...options });
  return (time) => format.format(new Date(time));
}

export const clock = timeFormat({ timeStyle: "short" });
export const exactClock = timeFormat({ timeStyle: "medium" });
export const day = timeFormat({ month: "short", day: "numeric" });
/** Daily counts are of UTC days. */
export const utcDay = timeFormat({ month: "short", day: "numeric", timeZone: "UTC" });
export const moment = timeFormat({ dateStyle: "medium", timeStyle: "medium" });

export function country(code: string): string {
  return /^[A-Z]{2}$/.test(code) ? (regions.of(code) ?? code) : code;
}

/** `no_answer` becomes "No answer". */
export function words(code: string): string {
  const spaced = code.replace(/[_.]/g, " ");
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}
