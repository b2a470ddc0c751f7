import { doubt, fine, type Verdict } from "../findings.ts";
import type { Finding } from "../provider.ts";
import { toProviderError } from "../provider-error.ts";
import type { CallSetUp } from "./switchboard.ts";

/** A check that cannot be made is itself a finding. */
export async function findAbout(subject: string, check: () => Promise<Verdict[]>): Promise<Finding[]> {
  const verdicts = await check().catch((thrown) => [
    doubt(
      `It could not be checked. ${toProviderError(thrown).message}`,
      "Try again, or look in the provider's console.",
    ),
  ]);
  return verdicts.map((verdict) => ({ subject, ...verdict }));
}

/** `check` gives null for a number that the account does not have. */
export async function checkCalledNumbers(
  { numbers }: CallSetUp,
  check: (number: string) => Promise<Verdict[] | null>,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  const missing = doubt(
    "The account has no such voice number.",
    "Use a number of this account that takes calls.",
  );
  for (const { number, isOwn } of numbers)
    findings.push(
      ...(await findAbout(
        `calls to ${number}`,
        async () => (await check(number)) ?? (isOwn ? [missing] : []),
      )),
    );
  return findings;
}

export const CALLS_ARRIVE = fine("Its calls come to Textrail.");

export function leadsTo(url: unknown, webhookUrl: string): boolean {
  return typeof url === "string" && url.split(/[?#]/)[0] === webhookUrl;
}
