import { existsSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { Cluster, START_TIMEOUT_MS, STOP_TIMEOUT_MS } from "./cluster.ts";
import { Presence, withLock } from "./presence.ts";

const WATCH_INTERVAL_MS = 1_000;

export interface EmbeddedPostgres {
  url: string;
  /** Lets go of the server, and shuts it down unless another process still uses it. */
  stop(): Promise<void>;
}

/**
 * Starts Postgres on loopback with its files in `dataDir/postgres`, or joins the server already running
 * there. While anyone uses it, a server that dies is started again. The last one out shuts it down.
 */
export async function startEmbeddedPostgres(dataDir: string): Promise<EmbeddedPostgres> {
  const cluster = new Cluster(dataDir);
  const user = new Presence(cluster.home, "user");
  const leaveAtExit = (): void => {
    user.leave();
    if (user.isAlone()) cluster.requestStop();
  };
  const url = await withLock(cluster.home, START_TIMEOUT_MS, () => {
    user.enter();
    return cluster.start();
  }).catch((error: unknown) => {
    leaveAtExit();
    throw error;
  });
  process.once("exit", leaveAtExit);

  const watch = new AbortController();
  void keepRunning(cluster, watch.signal);

  async function leave(): Promise<void> {
    watch.abort();
    user.leave();
    if (!existsSync(cluster.home)) await cluster.kill();
    else if (user.isAlone()) {
      await withLock(cluster.home, STOP_TIMEOUT_MS, async () => {
        if (user.isAlone()) await cluster.stop();
      });
    }
    process.off("exit", leaveAtExit);
  }

  let leaving: Promise<void> | undefined;
  return { url, stop: () => (leaving ??= leave()) };
}

async function keepRunning(cluster: Cluster, stopped: AbortSignal): Promise<void> {
  let warned = false;
  while (!stopped.aborted) {
    await sleep(WATCH_INTERVAL_MS, undefined, { ref: false });
    try {
      if (stopped.aborted || cluster.isRunning()) continue;
      await withLock(cluster.home, START_TIMEOUT_MS, async () => {
        if (!stopped.aborted) await cluster.start();
      });
      warned = false;
    } catch (error) {
      if (!warned) process.emitWarning(`Postgres died and could not be started again: ${String(error)}`);
      warned = true;
    }
  }
}
