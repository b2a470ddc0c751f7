import { z } from "zod";
import { commonAccountFields, httpUrl } from "../account-settings.ts";

export const TWILIO_BASE_URL = "https://api.twilio.com";

export const twilioAccountSchema = z.strictObject({
  provider: z.literal("twilio"),
  account_sid: z.string().regex(/^AC\w+$/, "must be the Account SID, which begins with AC"),
  auth_token: z.string().min(1),
  base_url: httpUrl.default(TWILIO_BASE_URL),
  ...commonAccountFields,
});

export type TwilioAccount = z.infer<typeof twilioAccountSchema>;
