import type { Settings } from "@textrail/settings";
import { error, type Finding, ok, warning } from "./findings.ts";

const MIN_KEY_LENGTH = 20;
const MIN_DISTINCT_CHARACTERS = 8;
/** 32 random bytes hold about 30 values. */
const MIN_DISTINCT_BYTES = 20;
const NEW_KEY = "Make one with `openssl rand -hex 24`.";

export function judgeSettings(problems: readonly string[], settings: Partial<Settings>): Finding[] {
  const validity = problems.map((problem) => error("start-up", ...withRemedy(problem)));
  const findings = problems.length > 0 ? validity : [ok("start-up", "The settings are valid.")];
  return [...findings, ...judgeWarnings(settings.warnings ?? []), ...judgeKeys(settings)];
}

export function judgeWarnings(warnings: readonly string[]): Finding[] {
  return warnings.map((each) => warning("settings", ...withRemedy(each)));
}

function withRemedy(note: string): [detail: string, remedy: string] {
  const [, detail = note, remedy = "correct it."] = /^(.*?); (.*)$/s.exec(note) ?? [];
  return [detail, remedy.replace(/^./, (first) => first.toUpperCase())];
}

function judgeKeys({ ENCRYPTION_KEY, OPERATOR_KEY, tenants }: Partial<Settings>): Finding[] {
  const bearers = [...(tenants?.values() ?? [])].flatMap((tenant) =>
    tenant.api_keys.map(({ name, key }) => ({ subject: `API key ${name} of ${tenant.name}`, key })),
  );
  if (OPERATOR_KEY) bearers.push({ subject: "OPERATOR_KEY", key: OPERATOR_KEY });
  const findings = bearers
    .filter(({ key }) => key.length < MIN_KEY_LENGTH || new Set(key).size < MIN_DISTINCT_CHARACTERS)
    .map(({ subject }) => warning(subject, "It is short or plain enough to be guessed.", NEW_KEY));
  if (!OPERATOR_KEY) {
    const detail = "It is not set, so nobody can read /metrics or see all tenants in the console.";
    findings.push(warning("OPERATOR_KEY", detail, NEW_KEY));
  }
  if (ENCRYPTION_KEY && !looksRandom(ENCRYPTION_KEY[0])) {
    const remedy = "Put one from `openssl rand -base64 32` before it, and run `textrail rotate-key`.";
    findings.push(warning("ENCRYPTION_KEY", "It is a pattern or a phrase, not random bytes.", remedy));
  }
  return findings;
}

function looksRandom(key: Buffer): boolean {
  return new Set(key).size >= MIN_DISTINCT_BYTES && key.some((byte) => byte > 0x7f);
}
