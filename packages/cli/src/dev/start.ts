import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { join, resolve } from "node:path";
import type { Feature } from "@textrail/features";
import { type Environment, type Logger, SettingsError } from "@textrail/runtime";
import type { Settings } from "@textrail/settings";
import { type Simulator, startSimulator } from "@textrail/simulator";
import type { Lifetime } from "../lifetime.ts";
import { noteOrigin } from "../reload.ts";
import { startServer } from "../server.ts";
import { SERVICE_NAMES } from "../services.ts";
import { devSettings } from "./settings.ts";
import { type DevState, dataFolder, generateDevKeys, readDevState, saveDevState } from "./state.ts";

const LOOPBACK = "127.0.0.1";
/** Time to press a key on the handset page, and yet a short wait for the e-mail that follows a call. */
const KEY_WAIT_MS = 15_000;

export interface RunningDev {
  readonly state: DevState;
  readonly settings: Settings;
  readonly simulator: Simulator;
}

/** Starts the simulator and every service. `readEnv` is asked again at each reload of the file. */
export async function startDev(
  readEnv: () => Environment,
  file: string | undefined,
  log: Logger,
  lifetime: Lifetime,
): Promise<RunningDev> {
  const env = readEnv();
  const config = file === undefined ? undefined : resolve(file);
  const wanted = Number(env.PORT ?? 8080);
  const held = await holdPort(wanted);
  if (!held) throw new SettingsError(`Cannot listen on port ${env.PORT ?? 8080}; set PORT to a free one.`);
  lifetime.defer(held.release);

  const neighbour = wanted === 0 ? null : await holdPort(held.port + 1);
  await neighbour?.release();
  const simulator = await startSimulator({
    port: neighbour?.port ?? 0,
    stateFile: join(dataFolder(env, config), "handset.json"),
    keyWaitMs: KEY_WAIT_MS,
  });
  lifetime.defer(() => simulator.close());

  const { apiKey, operatorKey, encryptionKey } = readDevState(env) ?? generateDevKeys();
  const addresses = {
    url: `http://${LOOPBACK}:${held.port}`,
    simulatorUrl: simulator.url,
    smtpPort: simulator.smtpPort,
  };
  const state = { apiKey, operatorKey, encryptionKey, ...addresses, config };
  const read = (): Settings<Feature> => devSettings(readEnv(), state, simulator.addAccount);
  const origin = config ? await noteOrigin(config, read) : null;
  const settings = read();
  saveDevState(env, state);
  await startServer(settings, SERVICE_NAMES, log, lifetime, { origin, beforeListening: held.release });
  return { state, settings, simulator };
}

/** The settings name the port seconds before the server listens, so it is kept from others until then. */
async function holdPort(wanted: number): Promise<{ port: number; release(): Promise<unknown> } | null> {
  const holder = createServer((socket) => socket.destroy());
  try {
    await once(holder.listen(wanted, LOOPBACK), "listening");
  } catch {
    return null;
  }
  const { port } = holder.address() as AddressInfo;
  return { port, release: () => new Promise((done) => holder.close(done)) };
}
