import { randomBytes } from "node:crypto";
import { createLogger } from "@textrail/runtime";
import { loadSettings } from "@textrail/settings";
import { Store } from "@textrail/store";
import { onTestFinished } from "vitest";
import { createDatabase } from "./postgres.ts";

export const OUR_NUMBER = "+14155550100";

/** A store on a database of the test's own, with one tenant, acme, whose one sender is at the account tw. */
export async function openStore(
  features: Parameters<typeof Store.open>[1]["features"],
  tenant: object,
): Promise<Store> {
  const database = await createDatabase();
  const acme = {
    api_keys: [{ name: "main", key: "key" }],
    accounts: { tw: { provider: "twilio", account_sid: "AC1", auth_token: "token" } },
    senders: [{ account: "tw", from: OUR_NUMBER }],
    ...tenant,
  };
  const env = {
    ENCRYPTION_KEY: Buffer.alloc(32, 1).toString("base64"),
    PUBLIC_URL: "https://sms.example.com",
  };
  const store = await Store.open(
    database.url,
    loadSettings(features, env, { tenants: { acme } }),
    createLogger("silent"),
  );
  onTestFinished(() => store.close().then(database.drop));
  return store;
}

/** A store with no tenant and no feature. The caller closes it. */
export function openEmptyStore(databaseUrl: string): Promise<Store> {
  return Store.open(
    databaseUrl,
    { ENCRYPTION_KEY: [randomBytes(32)], DATABASE_POOL_SIZE: 10, features: [], tenants: new Map() },
    createLogger("silent"),
  );
}
