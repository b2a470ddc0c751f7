import type { LineInfo, LineType } from "@textrail/domain";
import { toCarrier } from "../fields.ts";
import { rethrowSafely, unreadableReply } from "../provider-error.ts";
import type { TelnyxClient } from "./client.ts";

/** "fixed line or mobile" may take texts, so it is no landline. */
const TYPES = new Map<unknown, LineType>([
  ["mobile", "mobile"],
  ["fixed line", "landline"],
  ["voip", "voip"],
  ["toll free", "toll_free"],
  ["fixed line or mobile", "unknown"],
  ["unknown", "unknown"],
]);

export async function lookUpAtTelnyx(client: TelnyxClient, number: string): Promise<LineInfo> {
  const reply = await client.numberLookup.retrieve(number, { type: "carrier" }).catch(rethrowSafely);
  if (!reply?.data) throw unreadableReply();
  const { type, name, normalized_carrier: network } = reply.data.carrier ?? {};
  return {
    lineType: TYPES.get(type || "unknown") ?? "other",
    carrier: toCarrier(network) ?? toCarrier(name),
  };
}
