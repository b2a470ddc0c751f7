import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { SHARED_SERVERS_VARIABLE } from "./shared-servers.ts";

interface SharedServer {
  address: string;
  stop(): Promise<void>;
}

const starters: Record<string, () => Promise<SharedServer>> = {
  async "/postgres"() {
    const { startPostgres } = await import("./postgres.ts");
    // No test crashes this server, so it need not wait for the disk.
    const { url, stop } = await startPostgres({ max_connections: 500, fsync: "off" });
    return { address: url, stop };
  },
  async "/kafka"() {
    const { startKafka } = await import("./kafka.ts");
    const { brokers, stop } = await startKafka();
    return { address: brokers.join(","), stop };
  },
  async "/last-release"() {
    const { buildLastRelease } = await import("./last-release.ts");
    return { address: await buildLastRelease(), stop: async () => {} };
  },
};

/** Starts each shared server when a test file first asks for it, so a run of pure tests starts none. */
export default async function setup(): Promise<() => Promise<void>> {
  const started = new Map<string, Promise<SharedServer>>();
  const desk = createServer(({ url = "" }, response) => {
    const server = started.get(url) ?? starters[url]?.();
    if (!server) return void response.writeHead(404).end();
    started.set(url, server);
    server.then(
      ({ address }) => response.end(address),
      (error) => response.writeHead(500).end(String(error)),
    );
  });
  await once(desk.listen(0, "127.0.0.1"), "listening");
  process.env[SHARED_SERVERS_VARIABLE] = `http://127.0.0.1:${(desk.address() as AddressInfo).port}`;

  return async () => {
    desk.close();
    desk.closeAllConnections();
    await Promise.allSettled([...started.values()].map(async (server) => (await server).stop()));
  };
}
