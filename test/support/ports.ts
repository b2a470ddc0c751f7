import { randomInt } from "node:crypto";
import { createServer } from "node:net";
import { isPortFree } from "@textrail/embedded-postgres";

/** Ports come from 20000-25999 and their guards from 26000-31999, all below the ephemeral range. */
const FIRST_PORT = 20_000;
const PORT_COUNT = 6_000;
const MAX_TRIES = 200;

/**
 * A loopback port that stays ours until this process ends, even while nothing listens on it: we hold a
 * guard port that any other test process would have to take first.
 */
export async function freePort(): Promise<number> {
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const port = FIRST_PORT + randomInt(PORT_COUNT);
    if ((await hold(port + PORT_COUNT)) && (await isPortFree(port))) return port;
  }
  throw new Error(`Found no free port in ${MAX_TRIES} tries`);
}

function hold(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const guard = createServer().unref();
    guard.once("error", () => resolve(false)).listen(port, "127.0.0.1", () => resolve(true));
  });
}
