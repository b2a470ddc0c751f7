import { isIP } from "node:net";
import { hostOf, isAllowedAddress } from "@textrail/runtime";
import { causeOf, error, type Finding, ok, warning } from "./findings.ts";

const SUBJECT = "PUBLIC_URL";
const PROBE_TIMEOUT_MS = 5000;

/** Names with no dot, and those that are reserved for private use or for examples. */
const PRIVATE_NAME =
  /^[^.]+$|(^|\.)(localhost|local|internal|lan|svc|home\.arpa|test|invalid|example(\.(com|net|org))?)$/;

function isPrivate(url: string): boolean {
  const host = hostOf(new URL(url)).replace(/\.$/, "");
  return isIP(host) ? !isAllowedAddress(host) : PRIVATE_NAME.test(host);
}

/** What the address alone shows. A simulated provider on a private network can reach a private address. */
export function judgePublicUrl(publicUrl: string, providerUrls: readonly string[]): Finding[] {
  if (providerUrls.every(isPrivate)) return [];
  if (isPrivate(publicUrl)) {
    const detail = "Providers cannot reach this address, so no receipt and no STOP will arrive.";
    return [
      error(SUBJECT, detail, "Set it to the public https URL of the proxy or tunnel before the ingester."),
    ];
  }
  if (/^https:/i.test(publicUrl)) return [];
  return [warning(SUBJECT, "Over http, numbers and replies cross the internet unencrypted.", "Use https.")];
}

/** Posts to a name that no account can have: only the ingester answers that there is no such account. */
export async function probePublicUrl(publicUrl: string): Promise<Finding> {
  const remedy = "Start `textrail serve`, and have the proxy pass /webhooks/ on to the ingester.";
  try {
    const response = await fetch(`${publicUrl}/webhooks/_doctor`, {
      method: "POST",
      redirect: "manual",
      signal: AbortSignal.timeout(PROBE_TIMEOUT_MS),
    });
    return (await response.text()).includes("no such account")
      ? ok(SUBJECT, "From this host, it leads to the ingester.")
      : warning(SUBJECT, `Something other than the ingester answers there (${response.status}).`, remedy);
  } catch (thrown) {
    return warning(SUBJECT, `From this host, nothing answers there (${causeOf(thrown)}).`, remedy);
  }
}
