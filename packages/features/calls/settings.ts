import { CATEGORIES } from "@textrail/domain";
import { definitionOf } from "@textrail/providers";
import { accountFault, erasedIn, type SettingsPart, type TenantRoutes } from "@textrail/settings";
import { z } from "zod";
import { callRulesFault } from "./domain/inbound.ts";
import { CALL_WORDS, type CallWords } from "./domain/policy.ts";
import { rulesWithout } from "./personal-data.ts";
import { callRuleListSchema, fullNumberSchema, speechSchema } from "./schemas.ts";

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

const callsSchema = z.strictObject({
  category: z
    .enum(CATEGORIES)
    .default("transactional")
    .describe("The category of agents' calls, for quiet hours and opt-in"),
  inbound: callRuleListSchema.optional(),
  gate: gateSchema.optional().describe("Checks agents' calls before they are dialled"),
  words: wordsSchema.prefault({}).describe("What callers hear"),
});

export function takesCalls({ accounts }: Pick<TenantRoutes, "accounts">): boolean {
  return Object.values(accounts).some((account) => definitionOf(account).checkVoice);
}

export const SETTINGS: SettingsPart<{ calls: z.output<typeof callsSchema> }> = {
  fields: { calls: callsSchema.prefault({}).describe("Inbound calls and agents' calls") },
  sample: { calls: { gate: { account: "telnyx", from: "+18445550101" } } },
  resolve(tenant, fault) {
    const { inbound = [], gate } = tenant.calls;
    const badRule = callRulesFault(inbound, { ...tenant, takesCalls: takesCalls(tenant) });
    if (badRule) fault(["calls", badRule.field], badRule.message);
    const mistake =
      gate &&
      accountFault(tenant, gate.account, (account) => {
        const { traits, checkVoice } = definitionOf(account);
        return traits.parksCalls ? (checkVoice?.(account) ?? null) : "is at a provider that parks no calls";
      });
    if (mistake) fault(["calls", "gate", "account"], mistake);
    return {};
  },
  // The file's rules count where it has any, even an empty list.
  join({ calls }, managed) {
    const inbound = calls.inbound
      ? rulesWithout(calls.inbound, erasedIn(managed))
      : (managed.callRules ?? []);
    return { calls: { ...calls, inbound, source: calls.inbound ? "file" : "api" } };
  },
  forTests: ({ calls }) => ({ calls: { ...calls, inbound: [], gate: undefined } }),
};
