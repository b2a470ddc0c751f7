import { isRegion } from "@textrail/domain";
import { credentialsIn } from "@textrail/runtime";
import { z } from "zod";

/** Names appear in URLs, metrics and events. */
export const nameSchema = z
  .string()
  .regex(/^[A-Za-z0-9][\w.-]{0,62}$/, "must be up to 63 letters, digits, dots, hyphens or underscores");

export const regionSchema = z.string().refine(isRegion, "must be a country code such as US or GB");

/** YAML reads an unquoted +14155550100 as a number, and drops the plus. */
export const phoneText = z.string({ error: 'must be text: put it in quotes, as in "+14155550100"' });

export const credentialsAreEncoded = z.refine<string>((url) => {
  try {
    if (URL.canParse(url)) credentialsIn(new URL(url));
    return true;
  } catch {
    return false;
  }
}, "has a % in its user or password; write it as %25");
