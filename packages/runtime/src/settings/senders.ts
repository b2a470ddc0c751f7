import { createHash } from "node:crypto";
import { SENDER_TYPES, type SenderPolicy, type SenderType } from "@textrail/domain";
import { type AccountSettings, PROVIDER_TRAITS } from "@textrail/providers/settings";
import { z } from "zod";
import { nameSchema, phoneText, regionSchema } from "./fields.ts";

export const senderSchema = z.strictObject({
  name: nameSchema.optional(),
  account: z.string(),
  from: phoneText.optional(),
  messaging_service_sid: z
    .string()
    .regex(/^MG\w+$/, "must be a Messaging Service SID, which begins with MG")
    .optional(),
  messaging_profile_id: z.string().min(1).optional(),
  type: z.enum(SENDER_TYPES).default("long_code"),
  rate: z.number().positive().optional(),
  burst: z.number().min(1).optional(),
  tier: z.int().min(0).default(1),
  countries: z.array(regionSchema).min(1).optional(),
});

type SenderSettings = z.output<typeof senderSchema>;

export const E164 = { pattern: /^\+[1-9]\d{6,14}$/, wanted: 'an E.164 number such as "+14155550100"' };
const FROM_FORMS: Record<SenderType, typeof E164> = {
  long_code: E164,
  toll_free: E164,
  short_code: { pattern: /^\d{3,8}$/, wanted: "3 to 8 digits" },
  alphanumeric: { pattern: /^(?=.*[A-Za-z])[\w &+-]{1,11}$/, wanted: "up to 11 letters, digits or spaces" },
};

/** Fills in each sender's id and its provider's defaults. */
export function resolveSenders(
  senders: readonly SenderSettings[],
  accounts: Readonly<Record<string, AccountSettings>>,
  context: z.RefinementCtx,
): SenderPolicy[] {
  return senders.flatMap((sender, index) => {
    const account = Object.hasOwn(accounts, sender.account) ? accounts[sender.account] : undefined;
    const fault = account
      ? faultOf(sender, account)
      : `names the account "${sender.account}", which is not among: ${Object.keys(accounts).join(", ")}`;
    if (fault) context.addIssue({ code: "custom", path: ["senders", index], message: fault });
    if (fault || !account) return [];
    const { defaultRates, maxSegments } = PROVIDER_TRAITS[account.provider];
    const rate = sender.rate ?? defaultRates[sender.type];
    const burst = sender.burst ?? defaultBurst(rate);
    return {
      ...sender,
      id: senderId(sender),
      provider: account.provider,
      rate,
      burst,
      max_segments: maxSegments,
    };
  });
}

/** One second's worth. */
export function defaultBurst(rate: number): number {
  return Math.max(1, Math.floor(rate));
}

function faultOf(sender: SenderSettings, account: AccountSettings): string | null {
  const [pool, otherPool] =
    account.provider === "twilio"
      ? (["messaging_service_sid", "messaging_profile_id"] as const)
      : (["messaging_profile_id", "messaging_service_sid"] as const);
  if (sender[otherPool]) return `has ${otherPool}, which ${account.provider} does not know; use ${pool}`;
  if (sender.from === undefined) return sender[pool] ? null : `needs from or ${pool}`;
  const { pattern, wanted } = FROM_FORMS[sender.type];
  return pattern.test(sender.from) ? null : `is of type ${sender.type}, so its from must be ${wanted}`;
}

/** Stays the same when senders are reordered or their rates change, and does not spell out the number. */
function senderId(sender: SenderSettings): string {
  const origin = sender.from ?? sender.messaging_service_sid ?? sender.messaging_profile_id ?? "";
  return sender.name ?? `${sender.account}-${createHash("sha256").update(origin).digest("hex").slice(0, 6)}`;
}
