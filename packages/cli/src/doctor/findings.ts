import type { Finding } from "@textrail/providers";
import { describeError, SettingsError } from "@textrail/runtime";

export type { Finding };

export function ok(subject: string, detail: string): Finding {
  return { level: "ok", subject, detail };
}

export function warning(subject: string, detail: string, remedy: string): Finding {
  return { level: "warning", subject, detail, remedy };
}

export function error(subject: string, detail: string, remedy: string): Finding {
  return { level: "error", subject, detail, remedy };
}

export function unchecked(subject: string, needs: string): Finding {
  return warning(
    subject,
    `Not checked, since that needs ${needs}.`,
    "Mend the settings, and run this again.",
  );
}

/** A check that throws is itself a finding, so that it hides no other. `refusal` is what a `SettingsError` means. */
export async function attempt(
  subject: string,
  remedy: string,
  check: () => Promise<Finding[]>,
  refusal?: string,
): Promise<Finding[]> {
  try {
    return await check();
  } catch (thrown) {
    if (refusal && thrown instanceof SettingsError) return [error(subject, refusal, thrown.message)];
    return [error(subject, `The check failed (${causeOf(thrown)}).`, remedy)];
  }
}

export function causeOf(thrown: unknown): string {
  const outer = describeError(thrown);
  const { message, code, type } = outer.cause ?? outer;
  return message || code || type;
}
