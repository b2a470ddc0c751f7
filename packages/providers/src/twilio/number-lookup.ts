import type { LineInfo, LineType } from "@textrail/domain";
import { toCarrier, toToken } from "../fields.ts";
import { ProviderError, rethrowSafely, unreadableReply } from "../provider-error.ts";
import type { TwilioClient } from "./client.ts";

const TYPES = new Map<unknown, LineType>([
  ["mobile", "mobile"],
  ["landline", "landline"],
  ["fixedVoip", "voip"],
  ["nonFixedVoip", "voip"],
  ["tollFree", "toll_free"],
  ["unknown", "unknown"],
]);

export async function lookUpAtTwilio(client: TwilioClient, number: string): Promise<LineInfo> {
  const { lineTypeIntelligence: line, valid } = await client.lookups.v2
    .phoneNumbers(number)
    .fetch({ fields: "line_type_intelligence" })
    .catch(rethrowSafely);
  if (!line && valid !== false) throw unreadableReply();
  // A 200 can carry a refusal, as for a Canadian number on an account that is not approved for them.
  const code = toToken(line?.errorCode);
  if (code) throw new ProviderError(`The provider gave no line type (error ${code}).`, "refused", null, code);
  return { lineType: TYPES.get(line?.type || "unknown") ?? "other", carrier: toCarrier(line?.carrierName) };
}
