import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { createLogger, SettingsError } from "@textrail/runtime";
import { readEnvironment } from "@textrail/settings";
import { MAGIC_NUMBERS, startSimulator } from "@textrail/simulator";
import { startDemo } from "../demo.ts";
import {
  type DevState,
  devFolder,
  devSettings,
  generateDevKeys,
  readDevState,
  saveDevState,
  simulatedAccounts,
} from "../dev-settings.ts";
import { runUntilSignal } from "../lifetime.ts";
import { startServer } from "../server.ts";
import { SERVICE_NAMES } from "../services.ts";

const LOOPBACK = "127.0.0.1";
/** Time to press a key on the handset page, and yet a short wait for the e-mail that follows a call. */
const KEY_WAIT_MS = 15_000;

export async function dev({ demo }: { demo?: boolean }): Promise<void> {
  const env = readEnvironment();
  const port = await tryPort(Number(env.PORT ?? 8080));
  if (port === null)
    throw new SettingsError(`Cannot listen on port ${env.PORT ?? 8080}; set PORT to a free one.`);
  const url = `http://${LOOPBACK}:${port}`;
  const keys = readDevState(env) ?? generateDevKeys();
  const log = createLogger(env.LOG_LEVEL || "warn");

  await runUntilSignal(log, async (lifetime) => {
    const { defer } = lifetime;
    const simulator = await startSimulator({
      port: (await tryPort(port + 1)) ?? 0,
      accounts: simulatedAccounts(keys, url),
      stateFile: join(devFolder(env), "handset.json"),
      keyWaitMs: KEY_WAIT_MS,
    });
    defer(() => simulator.close());
    const state = { ...keys, url, simulatorUrl: simulator.url, smtpPort: simulator.smtpPort };
    saveDevState(env, state);
    await startServer(devSettings(env, state), SERVICE_NAMES, log, lifetime);
    if (demo) defer(startDemo(state, simulator, log).stop);
    console.log(welcome(state));
  });
}

/** The port that listening on `wanted` would give, or null when it cannot be had. */
async function tryPort(wanted: number): Promise<number | null> {
  const probe = createServer();
  try {
    await once(probe.listen(wanted, LOOPBACK), "listening");
    return (probe.address() as AddressInfo).port;
  } catch {
    return null;
  } finally {
    await new Promise((resolve) => probe.close(resolve));
  }
}

function welcome({ url, simulatorUrl, apiKey }: DevState): string {
  const body = JSON.stringify({ to: "+14155550123", body: "Hello from Textrail" });
  return `
Textrail is running, with a simulated carrier. No real text leaves this machine.

  curl ${url}/v1/messages -H 'Authorization: Bearer ${apiKey}' -H 'Content-Type: application/json' -d '${body}'

  Handset  ${simulatorUrl}/
  Console  ${url}/console
  API      ${url}/docs
  API key  ${apiKey}

A text to the landline ${MAGIC_NUMBERS.landline} turns into a call, and then into an e-mail unless you press 1.
`;
}
