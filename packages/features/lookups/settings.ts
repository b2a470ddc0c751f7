import { definitionOf } from "@textrail/providers";
import { accountFault, type SettingsPart } from "@textrail/settings";
import { z } from "zod";

const lookupSchema = z.strictObject({
  account: z.string().describe("A Twilio or Telnyx account"),
  before_sending: z.boolean().default(false).describe("Look each number up before its first text"),
});

export const SETTINGS: SettingsPart<{ lookup: z.output<typeof lookupSchema> | undefined }> = {
  fields: { lookup: lookupSchema.optional().describe("Finding a number's line type") },
  sample: { lookup: { account: "twilio" } },
  resolve(tenant, fault) {
    const mistake =
      tenant.lookup &&
      accountFault(tenant, tenant.lookup.account, (account) =>
        definitionOf(account).traits.knowsLineTypes ? null : "is at a provider that looks up no numbers",
      );
    if (mistake) fault(["lookup", "account"], mistake);
    return {};
  },
  forTests: () => ({ lookup: undefined }),
};
