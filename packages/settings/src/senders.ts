import { hash } from "node:crypto";
import { defaultBurst, ownValue, type SenderPolicy, type SenderType } from "@textrail/domain";
import { type AccountSettings, definitionOf, PROVIDERS } from "@textrail/providers";
import { senderFields } from "@textrail/schemas";
import { z } from "zod";

const POOLS = PROVIDERS.flatMap(({ traits }) => traits.pool ?? []);

export const senderSettingsSchema = z.strictObject({
  ...senderFields,
  ...(Object.fromEntries(POOLS.map(({ field, schema }) => [field, schema.optional()])) as object),
});

export type SenderSettings = z.output<typeof senderSettingsSchema>;

export const E164 = { pattern: /^\+[1-9]\d{6,14}$/, wanted: 'an E.164 number such as "+14155550100"' };
const FROM_FORMS: Record<SenderType, typeof E164> = {
  long_code: E164,
  toll_free: E164,
  short_code: { pattern: /^\d{3,8}$/, wanted: "3 to 8 digits" },
  alphanumeric: { pattern: /^(?=.*[A-Za-z])[\w &+-]{1,11}$/, wanted: "up to 11 letters, digits or spaces" },
};

/** The sender with its id and its provider's defaults filled in, or else what is wrong with it. */
export function resolveSender(
  sender: SenderSettings,
  accounts: Readonly<Record<string, AccountSettings>>,
): SenderPolicy | string {
  const { name, from, type, tier, weight, countries } = sender;
  const account = ownValue(accounts, sender.account);
  if (!account)
    return `names the account "${sender.account}", which is not among: ${Object.keys(accounts).join(", ")}`;

  const { name: provider, traits, checkSender } = definitionOf(account);
  const foreign = POOLS.find(({ field }) => field !== traits.pool?.field && Reflect.get(sender, field));
  if (foreign)
    return `has ${foreign.field}, which ${provider} does not know; use ${traits.pool?.field ?? "from"}`;
  const pool: string | undefined = traits.pool && Reflect.get(sender, traits.pool.field);
  const { pattern, wanted } = FROM_FORMS[type];
  if (from !== undefined && !pattern.test(from)) return `is of type ${type}, so its from must be ${wanted}`;

  // The id stays the same when senders are reordered or their rates change, and does not spell out the number.
  const id = name ?? `${sender.account}-${hash("sha256", from ?? pool ?? "").slice(0, 6)}`;
  const rate = sender.rate ?? traits.defaultRates[type];
  const limits = {
    rate,
    burst: sender.burst ?? defaultBurst(rate),
    max_segments: account.max_segments ?? traits.maxSegments,
  };
  return (
    checkSender({ from, pool }) ?? {
      id,
      account: sender.account,
      provider,
      from,
      pool,
      type,
      tier,
      weight,
      countries,
      ...limits,
    }
  );
}
