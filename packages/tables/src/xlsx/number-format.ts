/** Turns a numeric cell's stored value into text. */
export type NumberFormat = (stored: string) => string;

const DAY_SECONDS = 86_400;
/** The serial number of 1 January 1970, in each of Excel's two calendars. */
const UNIX_EPOCH = { from1900: 25_569, from1904: 24_107 };

/** The formats that have a number and no code in the file, reduced to what matters here. */
const BUILT_IN: readonly (readonly [first: number, last: number, code: string])[] = [
  [2, 2, "0.00"],
  [4, 4, "0.00"],
  [7, 8, "0.00"],
  [9, 10, "0%"],
  [14, 17, "yyyy-mm-dd"],
  [18, 21, "h:mm"],
  [22, 22, "yyyy-mm-dd h:mm"],
  [39, 40, "0.00"],
  [44, 44, "0.00"],
];

/** Every digit, whatever the cell shows. Excel keeps 15; any beyond are the noise of binary fractions. */
export function plainNumber(stored: string): string {
  if (/^\d*$/.test(stored)) return stored;
  const value = Number(stored);
  return Number.isFinite(value) ? String(Number(value.toPrecision(15))) : stored;
}

/** Follows a format where the bare value would mislead: dates, times, percentages, cents and leading zeros. */
export function numberFormat(id: number, custom: string | undefined, from1904: boolean): NumberFormat {
  const whole =
    custom?.slice(0, 255) ?? BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? "";
  const [code = ""] = whole.replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, "").split(";");
  const [date, time] = [/[dy]|mmm/i.test(code), /[hs]/i.test(code)];
  if (date || time) return (stored) => dateText(stored, date, time, from1904);
  if (code.includes("%")) return (stored) => `${plainNumber(String(Number(stored) * 100))}%`;
  if (/^0{2,}$/.test(code))
    return (stored) => plainNumber(stored).replace(/^\d+$/, (digits) => digits.padStart(code.length, "0"));
  if (/0\.00(?![0#E])/i.test(code)) return (stored) => Number(stored).toFixed(2);
  return plainNumber;
}

function dateText(stored: string, date: boolean, time: boolean, from1904: boolean): string {
  const days = Number(stored) - (from1904 ? UNIX_EPOCH.from1904 : UNIX_EPOCH.from1900);
  const moment = new Date(Math.round(days * DAY_SECONDS) * 1000);
  if (!(moment.getUTCFullYear() <= 9999)) return plainNumber(stored);
  const iso = moment.toISOString();
  const clock = iso.slice(11, 19).replace(/:00$/, "");
  return [date ? iso.slice(0, 10) : "", time ? clock : ""].join(" ").trim();
}
