import { isTollFree } from "@textrail/domain";
import type { CheckedSender, Finding } from "./provider.ts";
import { toProviderError } from "./provider-error.ts";

export type Verdict = Omit<Finding, "subject">;

export const fine = (detail: string): Verdict => ({ level: "ok", detail });
export const doubt = (detail: string, remedy: string): Verdict => ({ level: "warning", detail, remedy });
export const fault = (detail: string, remedy: string): Verdict => ({ level: "error", detail, remedy });

/** Each costs requests. */
const MAX_POOL_NUMBERS_CHECKED = 400;

export interface Checks {
  readonly credentialsRemedy: string;
  account(): Promise<Verdict>;
  sender(sender: CheckedSender): Promise<Verdict[]>;
  /** What holds for these senders, and takes no request to find out. */
  notes?(senders: readonly CheckedSender[]): Finding[];
}

/** Checks the account, then each sender. A check that cannot be made is itself a finding. */
export async function runChecks(checks: Checks, senders: readonly CheckedSender[]): Promise<Finding[]> {
  const findings: Finding[] = [];
  try {
    findings.push({ subject: "credentials", ...(await checks.account()) });
  } catch (thrown) {
    const { reach, message } = toProviderError(thrown);
    const remedy = reach === "refused" ? checks.credentialsRemedy : "Check base_url and this host's network.";
    return [{ subject: "credentials", level: "error", detail: message, remedy }];
  }
  for (const sender of senders) {
    const subject = `sender ${sender.from ?? sender.pool}`;
    const verdicts = await checks.sender(sender).catch((thrown) => [unchecked(thrown)]);
    findings.push(...verdicts.map((verdict) => ({ subject, ...verdict })));
  }
  return [...findings, ...(checks.notes?.(senders) ?? [])];
}

function unchecked(thrown: unknown): Verdict {
  const detail = `Its registration and its replies could not be checked. ${toProviderError(thrown).message}`;
  return doubt(detail, "Try again, or look it up in the provider's console.");
}

type Registration = "10DLC campaign" | "toll-free verification";

/** What US carriers demand of a number. Short codes, names and numbers outside +1 need neither. */
export function registrationFor(address: string): Registration | null {
  if (isTollFree(address)) return "toll-free verification";
  return /^\+1\d{10}$/.test(address) ? "10DLC campaign" : null;
}

export const NEEDS_NO_REGISTRATION: Verdict = fine("It needs no 10DLC campaign or toll-free verification.");

/** Judges the provider's word for a registration; `status` is null where there is none. */
export function judgeRegistration(
  registration: Registration,
  status: string | null,
  rule: { readonly approved: RegExp; readonly refused: RegExp; readonly where: string },
): Verdict {
  if (status === null) {
    const detail = `It has no ${registration}, so US carriers will block its texts.`;
    return fault(detail, `Apply for one in ${rule.where}.`);
  }
  const detail = `Its ${registration} is ${status}.`;
  if (rule.approved.test(status)) return fine(detail);
  if (rule.refused.test(status)) {
    return fault(detail, `Read the cause in ${rule.where}, mend it and submit again.`);
  }
  return doubt(detail, `Use another sender until ${rule.where} shows it approved.`);
}

export function missesStop(cause: string, remedy: string): Verdict {
  return doubt(`${cause}, so Textrail will not see a STOP.`, remedy);
}

export const ONE_WAY = missesStop(
  "A name cannot be replied to",
  "Put another way to opt out in each text, and record those opt-outs through the API.",
);

/** Where a provider posts replies, and what its console calls that setting. */
export interface InboundWebhook {
  readonly url: unknown;
  readonly method?: unknown;
  readonly setting: string;
}

/** Nothing, or a warning that replies, and so STOP, may not reach us. A fragment in `wanted` asks for retries. */
export function judgeInbound({ url: actual, method, setting }: InboundWebhook, wanted: string): Verdict[] {
  const remedy = `Set ${setting} to ${wanted}.`;
  const [url, fragment] = wanted.split("#");
  if (typeof actual !== "string" || actual.split(/[?#]/)[0] !== url)
    return [missesStop("Its replies do not come to Textrail", remedy)];
  if (typeof method === "string" && method.toUpperCase() !== "POST")
    return [missesStop(`Its replies are sent by ${method}`, `Set the method of ${setting} to HTTP POST.`)];
  const isRetried = fragment === undefined || /#.*\brp=[^&]*(all|5xx)/.test(actual);
  const detail = "A reply that gets a 503 is not sent again, so Textrail could miss a STOP.";
  return isRetried ? [] : [doubt(detail, remedy)];
}

/** Checks each member of a pool, and names it in what is found. */
export async function checkEach<Member>(
  members: AsyncIterable<Member> | Iterable<Member>,
  nameOf: (member: Member) => string,
  check: (member: Member) => Promise<Verdict[]>,
): Promise<Verdict[]> {
  const verdicts: Verdict[] = [];
  let count = 0;
  for await (const member of members) {
    if (++count > MAX_POOL_NUMBERS_CHECKED) {
      const detail = `Only its first ${MAX_POOL_NUMBERS_CHECKED} numbers were checked.`;
      return [...verdicts, doubt(detail, "Check the rest in the provider's console.")];
    }
    for (const verdict of await check(member))
      verdicts.push({ ...verdict, detail: `${nameOf(member)}: ${verdict.detail}` });
  }
  return verdicts;
}
