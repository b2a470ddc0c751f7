import { hash } from "node:crypto";
import {
  DAY,
  type FallbackStep,
  formsOf,
  holdsNumber,
  type Instant,
  type IsWanted,
  type ManagedSettings,
  pathsHolding,
} from "@textrail/domain";
import type { FileTenant } from "./tenant.ts";

/** Someone who has been erased while the file, which Textrail cannot change, still had their number. */
interface ErasedNumber {
  /** Of each of its forms. They are stored sealed, so only the encryption key lets a guess be tested. */
  readonly digests: readonly string[];
  /** When a file without it was first read. */
  readonly goneAt?: Instant;
}

declare module "@textrail/domain" {
  interface ManagedSettings {
    readonly erased?: readonly ErasedNumber[];
  }
}

const digestOf = (form: string): string => hash("sha256", form, "base64").slice(0, 16);

function isAmong(numbers: readonly ErasedNumber[]): IsWanted {
  return (form) => numbers.length > 0 && numbers.some(({ digests }) => digests.includes(digestOf(form)));
}

/** Which of the file's numbers are to be neither used nor shown. */
export function erasedIn({ erased = [] }: ManagedSettings): IsWanted {
  return isAmong(erased);
}

export function withErased(managed: ManagedSettings, phone: string): ManagedSettings {
  if (erasedIn(managed)(phone)) return managed;
  return { ...managed, erased: [...(managed.erased ?? []), { digests: formsOf(phone).map(digestOf) }] };
}

/**
 * A number that comes back to the file is meant to be used. One that has left stays hidden for a day, from the
 * processes that have yet to read this file.
 */
export function erasedAfterReading(
  managed: ManagedSettings,
  file: FileTenant,
  now: Instant,
): ManagedSettings {
  const before = managed.erased ?? [];
  const erased = before.flatMap((number) => {
    const isInFile = pathsHolding(file, isAmong([number])).length > 0;
    if (number.goneAt === undefined) return isInFile ? number : { ...number, goneAt: now };
    return isInFile || now - number.goneAt > DAY ? [] : number;
  });
  return before.every((number) => erased.includes(number)) ? managed : { ...managed, erased };
}

/** The calls are still made, with no offer to be connected. */
export function withoutConnectTo<Step extends FallbackStep>(
  steps: readonly Step[],
  isWanted: IsWanted,
): Step[] {
  return steps.map((step) =>
    step.channel === "voice" && holdsNumber(step.connect_to ?? "", isWanted)
      ? { ...step, connect_to: undefined }
      : step,
  );
}
