import { formatAttemptId } from "@textrail/domain";
import type { OutgoingText, Provider } from "@textrail/providers";
import { type Finding, ok } from "./findings.ts";

/** Its body has what an encoding can get wrong. */
const SAMPLE = {
  to: "+14155550123",
  body: 'Tom & Zoé say "hi"',
  mediaUrls: [],
  validitySeconds: 3600,
  attemptId: formatAttemptId("msg_SAMPLE", 1),
};

/** The request for a sample text, where the settings shape it. Nothing is sent. */
export function sampleRequest(
  provider: Provider,
  origin: OutgoingText["origin"],
  secrets: readonly string[],
): Finding[] {
  const lines = provider.showRequest?.({ ...SAMPLE, origin }, secrets);
  return lines ? [ok("request", ["For a sample text, which was not sent:", ...lines].join("\n"))] : [];
}
