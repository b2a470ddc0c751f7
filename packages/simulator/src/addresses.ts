export function isE164(value: unknown): value is string {
  return typeof value === "string" && /^\+[1-9]\d{6,14}$/.test(value);
}

/** A number, a short code or a name. */
export function isSender(value: unknown): value is string {
  return isE164(value) || (typeof value === "string" && /^[A-Za-z0-9 &._-]{1,11}$/.test(value));
}

/** The one number in a Messaging Service or messaging profile, the same on every run. */
export function poolNumber(poolId: string): string {
  let hash = 0;
  for (let index = 0; index < poolId.length; index++) hash = (hash * 31 + poolId.charCodeAt(index)) % 10_000;
  return `+1628555${String(hash).padStart(4, "0")}`;
}
