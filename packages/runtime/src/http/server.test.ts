import { once } from "node:events";
import { connect } from "node:net";
import { until } from "@textrail/test/until";
import { expect, test } from "vitest";
import { createLogger } from "../log.ts";
import { createServer } from "./server.ts";

test("closing answers a request in flight, and does not wait for its caller to hang up", async () => {
  const app = createServer(createLogger("silent"));
  let hasArrived = false;
  app.get("/", () => {
    hasArrived = true;
    return until(() => !app.server.listening && "answered");
  });
  await app.listen({ host: "127.0.0.1", port: 0 });
  const socket = connect(app.server.address().port, "127.0.0.1");
  socket.write("GET / HTTP/1.1\r\nHost: test\r\n\r\n");
  await until(() => hasArrived);

  const [[answer]] = await Promise.all([once(socket, "data"), app.close(), once(socket, "close")]);
  expect(String(answer)).toMatch(/^HTTP\/1.1 200 .*answered$/s);
}, 20_000);
