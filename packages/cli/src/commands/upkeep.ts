import { resolve } from "node:path";
import { hasCluster } from "@textrail/embedded-postgres";
import { createLogger, SettingsError } from "@textrail/runtime";
import { readEnvironment, settingsWarnings } from "@textrail/settings";
import * as store from "@textrail/store";
import { databaseUrl, explainOutage, openStore } from "../database.ts";
import { currentSettings } from "../dev/settings.ts";
import { withCleanup } from "../lifetime.ts";

/** With `DATABASE_URL` it needs no other setting, so a deployment can run it as a step of its own. */
export function migrate(): Promise<void> {
  return withCleanup(async (defer) => {
    const env = readEnvironment();
    for (const { detail } of settingsWarnings(env)) console.error(detail);
    const url = env.DATABASE_URL || (await databaseUrl(currentSettings(env), defer));
    await store
      .locate(url)
      .then(store.migrate)
      .catch((error) => Promise.reject(explainOutage(error)));
    console.log("The database is up to date.");
  });
}

export function replay(options: { check?: boolean }): Promise<void> {
  return withStore(async (opened) => {
    const { messages, contacts, differences, examples } = await store.replay(
      opened,
      options.check ? "check" : "repair",
    );
    console.log(
      `Replayed ${messages} messages and ${contacts} contacts: ${differences} differences${options.check ? "" : " mended"}.`,
    );
    for (const example of examples) console.log(`  ${example}`);
    if (options.check && differences > 0) process.exitCode = 1;
  });
}

export function rotateKey(): Promise<void> {
  return withStore(async (opened) => {
    const { resealed, damaged } = await store.rotateKey(opened);
    for (const id of damaged) console.error(`The content ${id} is damaged, and no key opens it.`);
    console.log(`Sealed ${resealed} contents again. ENCRYPTION_KEY now needs only its first key.`);
  });
}

/** In the wrong folder, a new and empty database would let these commands report success. */
async function withStore(work: (opened: store.Store) => Promise<void>): Promise<void> {
  const settings = currentSettings(readEnvironment());
  const folder = resolve(settings.TEXTRAIL_DATA_DIR);
  if (!settings.DATABASE_URL && !hasCluster(folder)) {
    throw new SettingsError(
      `There is no database in ${folder}. Set DATABASE_URL or TEXTRAIL_DATA_DIR as the server has it.`,
    );
  }
  await withCleanup(async (defer) => work(await openStore(settings, createLogger("warn"), defer)));
}
