import { type ClientOptions, Textrail, TextrailError } from "@textrail/client";
import { type Environment, SettingsError } from "@textrail/runtime";
import { readEnvironment } from "@textrail/settings";
import type { ApiOptions } from "./api-options.ts";
import { readDevState } from "./dev/state.ts";
import { printable, printJson } from "./terminal.ts";

/** How often a command asks after what it waits for. */
export const POLL_MS = 250;
/** Apart from 1, which would invite a script to send again what was accepted. */
export const EXIT_NOT_DELIVERED = 2;
export const EXIT_NO_OUTCOME = 3;

/** Addresses that a server listens on, but that are not ones to call. */
const LOOPBACK_FOR: Readonly<Record<string, string>> = { "0.0.0.0": "127.0.0.1", "::": "::1" };

const REMEDIES: Readonly<Record<string, string>> = {
  connection_refused:
    "Start `textrail dev` or `textrail serve`, or say where it is with --url or TEXTRAIL_URL.",
  unauthorized: "Check --key or API_KEY.",
  tenant_required: "Name one with --tenant.",
};

/** Runs a command against the API. A call that fails is explained, and the exit code is 1. */
export async function withApi(options: ApiOptions, work: (api: Textrail) => Promise<void>): Promise<void> {
  try {
    await work(new Textrail(locateApi(options, readEnvironment())));
  } catch (error) {
    if (error instanceof TextrailError) report(error, options);
    // The client's way to refuse an argument.
    else if (error instanceof RangeError) console.error(printable(error.message));
    else throw error;
    process.exitCode = 1;
  }
}

/** The key of `textrail dev` goes only to its own address, and a key of one's own never goes there by default. */
export function locateApi(options: ApiOptions, env: Environment): ClientOptions {
  const { tenant } = options;
  const givenUrl = options.url ?? (env.TEXTRAIL_URL || (env.HOST || env.PORT ? listenUrl(env) : undefined));
  const givenKey = options.key ?? ((tenant && env.OPERATOR_KEY) || env.API_KEY || undefined);
  const dev = readDevState(env);
  const isDevKey = givenKey === undefined || givenKey === dev?.apiKey || givenKey === dev?.operatorKey;
  const url = givenUrl ?? (dev && isDevKey ? dev.url : listenUrl(env));
  const isDevUrl = url.replace("//localhost:", "//127.0.0.1:").replace(/\/+$/, "") === dev?.url;
  const key = givenKey ?? (isDevUrl ? dev?.apiKey : undefined);
  if (key === undefined)
    throw new SettingsError(
      "There is no API key; give --key, set API_KEY, or run this in the folder of `textrail dev`.",
    );
  return { url, key, tenant };
}

function listenUrl({ HOST, PORT }: Environment): string {
  const host = HOST ? (LOOPBACK_FOR[HOST] ?? HOST) : "127.0.0.1";
  return `http://${host.includes(":") ? `[${host}]` : host}:${PORT || 8080}`;
}

function report(error: TextrailError, { json }: ApiOptions): void {
  const { code, message, problem, mayHaveActed, idempotencyKey } = error;
  const remedy =
    mayHaveActed && idempotencyKey
      ? `It may have been accepted. To try again without a double, add --idempotency-key ${idempotencyKey}`
      : REMEDIES[code];
  console.error(printable([message, `[${code}]`, remedy].filter(Boolean).join(" ")));
  if (json) printJson(problem ?? { code, detail: message });
}

export async function collect<Item>(listing: AsyncIterable<Item>): Promise<Item[]> {
  const items: Item[] = [];
  for await (const item of listing) items.push(item);
  return items;
}
