import { allowedPhone, InvalidRequest, type PhonePolicy } from "@textrail/domain";
import { type AccountSettings, definitionOf, httpUrl } from "@textrail/providers";
import { credentialsAreEncoded, fallbackStepsSchema, phoneText } from "@textrail/schemas";
import { z } from "zod";
import { E164 } from "./senders.ts";

const sqsSchema = z
  .strictObject({
    queue_url: httpUrl.describe("A standard or FIFO queue"),
    endpoint: httpUrl.optional().describe("By default, from the queue's URL or AWS's usual variables"),
    region: z
      .string()
      .min(1)
      .optional()
      .describe("By default, from the queue's URL or AWS's usual variables"),
    timeout_seconds: z.number().min(0.1).max(60).default(10).describe("Per request"),
    access_key_id: z
      .string()
      .min(1)
      .optional()
      .describe("By default, the AWS SDK's credentials. They need `sqs:SendMessage`"),
    secret_access_key: z
      .string()
      .min(1)
      .optional()
      .describe("By default, the AWS SDK's credentials. They need `sqs:SendMessage`"),
  })
  .refine(
    (sqs) => !sqs.access_key_id === !sqs.secret_access_key,
    "needs both access_key_id and secret_access_key, or neither",
  );

const emailSchema = z.strictObject({
  url: z
    .url({
      protocol: /^smtps?$/,
      hostname: /./,
      error: "must be a URL such as smtp://user:password@host:587",
    })
    .check(credentialsAreEncoded)
    .describe("`smtp://` or `smtps://`, with a percent-encoded login. A login needs TLS, except on loopback"),
  from: z.email("must be an e-mail address").describe("The sender's address"),
  from_name: z.string().min(1).max(100).optional().describe("The sender's name"),
  subject: z.string().min(1).max(200).default("A message for you").describe("For steps that give none"),
});

const voiceSchema = z.strictObject({
  account: z.string().describe("A Twilio or Telnyx account"),
  from: phoneText.regex(E164.pattern, `must be ${E164.wanted}`).describe("The caller ID"),
  require_acknowledgement: z
    .boolean()
    .default(false)
    .describe("Succeed only if the person presses 1 or is connected. Otherwise voicemail counts too"),
  unknown_after_seconds: z
    .number()
    .positive()
    .max(86_400)
    .default(600)
    .describe("How long to wait for a call's outcome"),
});

export const fallbackSchema = z
  .strictObject({
    default: fallbackStepsSchema.default([]).describe("The steps for messages that give none"),
    after_opt_out: z
      .boolean()
      .default(false)
      .describe("Run `sqs` and `email` steps for people who opted out"),
    retry_seconds: z
      .number()
      .positive()
      .max(604_800)
      .default(900)
      .describe("How long a step waits out an outage"),
    sqs: sqsSchema.optional().describe("A job on a queue"),
    email: emailSchema.optional().describe("A plain-text e-mail"),
    voice: voiceSchema.optional().describe("A call that reads the text"),
  })
  .superRefine((fallback, context) => {
    for (const [index, { channel }] of fallback.default.entries()) {
      if (fallback[channel]) continue;
      context.addIssue({
        code: "custom",
        path: ["default", index],
        message: `needs fallback.${channel} to be set`,
      });
    }
  });

export type SqsSettings = z.output<typeof sqsSchema>;
export type EmailSettings = z.output<typeof emailSchema>;
export type VoiceSettings = z.output<typeof voiceSchema>;

/** Checks what fallback takes from the rest of its tenant's settings. */
export function checkFallback(tenant: FallbackContext, context: z.RefinementCtx): void {
  const { fallback, accounts } = tenant;
  const fault = (path: PropertyKey[], message: string): void =>
    context.addIssue({ code: "custom", path: ["fallback", ...path], message });
  for (const [index, step] of fallback.default.entries()) {
    try {
      if (step.channel === "voice" && step.connect_to) allowedPhone(step.connect_to, "connect_to", tenant);
    } catch (error) {
      if (!(error instanceof InvalidRequest)) throw error;
      fault(["default", index, "connect_to"], error.message);
    }
  }
  if (!fallback.voice) return;
  const account = Object.entries(accounts).find(([name]) => name === fallback.voice?.account)?.[1];
  const { checkVoice = () => "is at a provider that places no calls" } = account ? definitionOf(account) : {};
  const mistake = account ? checkVoice(account) : `must be one of: ${Object.keys(accounts).join(", ")}`;
  if (mistake) fault(["voice", "account"], mistake);
}

interface FallbackContext extends PhonePolicy {
  readonly fallback: z.output<typeof fallbackSchema>;
  readonly accounts: Readonly<Record<string, AccountSettings>>;
}
