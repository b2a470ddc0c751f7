import {
  CALL_WORDS,
  CATEGORIES,
  type CallPolicy,
  type CallWords,
  callRulesFault,
  type ManagedSettings,
  type PhonePolicy,
  type Source,
  type TenantPolicy,
} from "@textrail/domain";
import { type AccountSettings, definitionOf } from "@textrail/providers";
import { callRuleListSchema, fullNumberSchema, speechSchema } from "@textrail/schemas";
import { z } from "zod";

const MAX_CALLER_IDS = 10_000;

const wordsSchema = z.strictObject(
  Object.fromEntries(
    Object.entries(CALL_WORDS).map(([name, words]) => [
      name,
      speechSchema.default(words).describe("Spoken in that case, in English"),
    ]),
  ) as Record<keyof CallWords, z.ZodDefault<typeof speechSchema>>,
);

const gateSchema = z.strictObject({
  account: z.string().describe("A Telnyx account with a `connection_id`"),
  from: fullNumberSchema.describe("The default caller ID"),
  caller_ids: z
    .record(
      z.string().regex(/^(\+\d{7,15}|[\w.-]{1,64})$/, "must be an agent's E.164 number or SIP user name"),
      fullNumberSchema,
    )
    .refine((ids) => Object.keys(ids).length <= MAX_CALLER_IDS, `may have at most ${MAX_CALLER_IDS} entries`)
    .default({})
    .describe("Caller IDs by agent's number or SIP user"),
});

export const callsSchema = z.strictObject({
  category: z
    .enum(CATEGORIES)
    .default("transactional")
    .describe("The category of agents' calls, for quiet hours and opt-in"),
  inbound: callRuleListSchema.optional(),
  gate: gateSchema.optional().describe("Checks agents' calls before they are dialled"),
  words: wordsSchema.prefault({}).describe("What callers hear"),
});

export const lookupSchema = z.strictObject({
  account: z.string().describe("A Twilio or Telnyx account"),
  before_sending: z.boolean().default(false).describe("Look each number up before its first text"),
});

interface CallsContext extends PhonePolicy, Pick<TenantPolicy, "senders" | "lookup"> {
  readonly calls: z.output<typeof callsSchema>;
  readonly accounts: Readonly<Record<string, AccountSettings>>;
}

export function takesCalls({ accounts }: Pick<CallsContext, "accounts">): boolean {
  return Object.values(accounts).some((account) => definitionOf(account).checkVoice);
}

/** Checks what calls and lookups take from the rest of their tenant's settings. */
export function checkCalls(tenant: CallsContext, context: z.RefinementCtx): void {
  const { calls, lookup, accounts } = tenant;
  const fault = (path: string, message: string): void =>
    context.addIssue({ code: "custom", path: path.split("."), message });
  const checkAccount = (
    path: string,
    name: string,
    check: (account: AccountSettings) => string | null,
  ): void => {
    const account = Object.hasOwn(accounts, name) ? accounts[name] : undefined;
    const mistake = account ? check(account) : `must be one of: ${Object.keys(accounts).join(", ")}`;
    if (mistake) fault(path, mistake);
  };

  const badRule = callRulesFault(calls.inbound ?? [], { ...tenant, takesCalls: takesCalls(tenant) });
  if (badRule) fault(`calls.${badRule.field}`, badRule.message);
  if (calls.gate) {
    checkAccount("calls.gate.account", calls.gate.account, (account) => {
      const { traits, checkVoice } = definitionOf(account);
      return traits.parksCalls ? (checkVoice?.(account) ?? null) : "is at a provider that parks no calls";
    });
  }
  if (lookup) {
    checkAccount("lookup.account", lookup.account, (account) =>
      definitionOf(account).traits.knowsLineTypes ? null : "is at a provider that looks up no numbers",
    );
  }
}

/** The file's rules count where it has any, even an empty list. */
export function joinCalls(
  calls: z.output<typeof callsSchema>,
  managed: ManagedSettings,
): CallPolicy & { readonly source: Source } {
  return {
    ...calls,
    inbound: calls.inbound ?? managed.callRules ?? [],
    source: calls.inbound ? "file" : "api",
  };
}
