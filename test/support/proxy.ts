import { once } from "node:events";
import { connect, createServer } from "node:net";
import { freePort } from "./ports.ts";

/** A network between a client and a loopback port, which can freeze, or lead elsewhere as a name that moves does. */
export async function startProxy(target, { oneWayMs = 0 } = {}) {
  const sockets = new Set();
  let isFrozen = false;
  const server = createServer({ noDelay: true }, (near) => {
    const far = connect({ host: "127.0.0.1", port: target, noDelay: true });
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from.on("data", (bytes) => (oneWayMs ? setTimeout(() => to.write(bytes), oneWayMs) : to.write(bytes)));
      from.on("error", () => to.destroy());
      from.on(
        "close",
        () => sockets.delete(from) && (oneWayMs ? setTimeout(() => to.end(), oneWayMs) : to.end()),
      );
      if (isFrozen) from.pause();
    }
  });
  const port = await freePort();
  await once(server.listen(port, "127.0.0.1"), "listening");
  return {
    port,
    /** Connections that are open stay where they are. */
    moveTo(another) {
      target = another;
    },
    /** Nothing passes and nothing is refused, until `thaw`. */
    freeze() {
      isFrozen = true;
      for (const socket of sockets) socket.pause();
    },
    thaw() {
      isFrozen = false;
      for (const socket of sockets) socket.resume();
    },
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

/** A proxy before each of a database URL's hosts. */
export async function startNetwork(url, options = {}) {
  const ports = url
    .split("@")
    .at(-1)
    .match(/(?<=:)\d+(?=[,/])/g);
  const proxies = await Promise.all(ports.map((port) => startProxy(Number(port), options)));
  const all = (action) => () => proxies.map((proxy) => proxy[action]());
  return {
    url: atPorts(url, ...proxies.map(({ port }) => port)),
    freeze: all("freeze"),
    thaw: all("thaw"),
    close: all("close"),
  };
}

/** The same database URL, at other loopback ports. */
export const atPorts = (url, ...ports) =>
  url.replace(/@[^@/]+\//, `@${ports.map((port) => `127.0.0.1:${port}`).join(",")}/`);
