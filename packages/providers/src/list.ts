import { z } from "zod";
import type { AccountSettings, ProviderDefinition } from "./definition.ts";
import { http } from "./http/provider.ts";
import { kannel } from "./kannel/provider.ts";
import { telnyx } from "./telnyx/provider.ts";
import { twilio } from "./twilio/provider.ts";
import { vonage } from "./vonage/provider.ts";

export const PROVIDERS: readonly ProviderDefinition[] = [twilio, telnyx, http, kannel, vonage];

type AccountSchema = ProviderDefinition["settings"];

export const accountSchema = z.discriminatedUnion(
  "provider",
  PROVIDERS.map(({ settings }) => settings) as [AccountSchema, ...AccountSchema[]],
);

export function definitionOf({ provider }: AccountSettings): ProviderDefinition {
  return PROVIDERS.find(({ name }) => name === provider) as ProviderDefinition;
}
