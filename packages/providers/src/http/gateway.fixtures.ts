import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { WEBHOOK_URL } from "../contract.fixtures.ts";

export const SECRET = "hook+secret-0123456789";

/** Adds the secret as a gateway's dashboard would have it. A callback URL needs none. */
export function withSecret(webhook, isGenuine = true) {
  if (webhook.url?.includes("mac=")) return webhook;
  const url = new URL(webhook.url ?? WEBHOOK_URL);
  url.search = `secret=${isGenuine ? encodeURIComponent(SECRET) : "other"}&${url.search.slice(1)}`;
  return { ...webhook, url: url.href };
}

const MANUAL = readFileSync(new URL("../../../../docs/gateways.md", import.meta.url), "utf8");
const VARIABLES = { GW_WEBHOOK_SECRET: SECRET, GW_USER: "user", GW_KEY: "secret-key" };

/** The account as the manual prints it, with only its host changed. */
export function documented(name) {
  const [block] = new RegExp(`^accounts:\\n  ${name}:\\n[^\`]+`, "m").exec(MANUAL);
  const filled = block.replace(/\$\{(\w+)\}/g, (_, variable) => VARIABLES[variable]);
  return (url) => parse(filled.replace(/https?:\/\/[^/]+/, url)).accounts[name];
}
