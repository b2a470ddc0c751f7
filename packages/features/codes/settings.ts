import type { SettingsPart } from "@textrail/settings";
import { z } from "zod";
import { LOCALES } from "./domain/text.ts";

const verificationsSchema = z.strictObject({
  digits: z.int().min(4).max(10).default(6).describe("The code's length"),
  ttl_seconds: z.int().min(1).max(86_400).default(600).describe("Its lifetime"),
  max_checks: z.int().min(1).max(20).default(5).describe("Guesses allowed"),
  max_sends: z.int().min(1).max(100).default(5).describe("Texts to one number within the window"),
  send_window_seconds: z.int().min(1).max(86_400).default(600).describe("That window"),
  name: z.string().min(1).max(30).optional().describe("Your name, to begin the text"),
  domain: z.hostname().optional().describe("Browsers offer the code to this site only"),
  locale: z.enum(LOCALES).default("en").describe("The text's language"),
  prefix_per_hour: z.int().min(1).max(10_000).default(200).describe("New codes per prefix"),
  pause_below: z
    .number()
    .min(0)
    .max(1)
    .default(0.2)
    .describe("Pause a prefix when a smaller share of its codes is approved. 0 never pauses"),
  pause_after: z.int().min(1).max(1000).default(20).describe("The fewest codes in an hour to judge by"),
  pause_seconds: z.int().min(1).max(604_800).default(3600).describe("How long a pause lasts"),
  answer_seconds: z
    .number()
    .min(0)
    .max(600)
    .default(60)
    .describe("How long after it is sent a code counts as unused"),
});

type CodeSettings = z.output<typeof verificationsSchema>;

declare module "@textrail/domain" {
  interface FeatureSettings {
    /** With `isForTests`, the code is all zeros and is shown, so that a test can finish the flow with no handset. */
    readonly verifications: CodeSettings & { readonly isForTests?: true };
  }
}

export const SETTINGS: SettingsPart<{ verifications: CodeSettings }> = {
  fields: { verifications: verificationsSchema.prefault({}).describe("One-time codes") },
  forTests: ({ verifications }) => ({ verifications: { ...verifications, isForTests: true } }),
};
