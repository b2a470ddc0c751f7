import type { CallResult } from "@textrail/domain";

const CODES: readonly (readonly [CallResult, readonly number[]])[] = [
  ["answered", [200]],
  ["busy", [486, 600]],
  ["no_answer", [408, 480, 487]],
  ["rejected", [403, 603, 607, 608]],
  ["bad_number", [404, 410, 484, 604]],
];

/** A SIP code is finer than either provider's own word: Twilio calls a declined call busy. */
export function resultOfSipCode(code: unknown): CallResult | undefined {
  return CODES.find(([, codes]) => codes.includes(Number(code)))?.[0];
}
