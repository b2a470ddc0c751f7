const CHANGING = [
  [/\d{4}-\d\d-\d\d(T[\d:.]+Z)?/g, "<time>"],
  [/\b(evt_)?[a-z]{3}_[\w-]{20,}/g, "<id>"],
  [/\b(SM|MM|CA)[\da-f]{32}\b|\b[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}\b/g, "<provider's id>"],
  [/^(whsec|tr_test)_.+/g, "<secret>"],
  [/127\.0\.0\.1:\d+/g, "<address>"],
];
/** A problem's sentence is for people, since programs go by its code. The others fade with the time. */
const ANY_VALUE = ["detail", "recent_failures", "rate_in_use"];

const steady = (value) =>
  typeof value === "string"
    ? CHANGING.reduce((text, [pattern, name]) => text.replace(pattern, name), value)
    : value;
const isNested = (value) => typeof value === "object" && value !== null;

/** Where `now` would surprise a program that expects `before`. A new field is no surprise. With `formOnly`, nor is a new value. */
export function differences(before, now, formOnly = false, path = "") {
  const differs = [`${path}: ${JSON.stringify(before)} became ${JSON.stringify(now)}`];
  if (formOnly && (before === null || now === null)) return now === undefined ? differs : [];
  if (!isNested(before) || !isNested(now))
    return (formOnly ? typeof before === typeof now : steady(before) === steady(now)) ? [] : differs;
  if (Array.isArray(before) !== Array.isArray(now)) return differs;
  if (Array.isArray(before) && !formOnly && before.length !== now.length) return differs;
  const names =
    Array.isArray(before) && formOnly
      ? Object.keys(before).slice(0, Math.min(1, now.length))
      : Object.keys(before);
  return names.flatMap((name) =>
    differences(before[name], now[name], formOnly || ANY_VALUE.includes(name), `${path}.${name}`),
  );
}
