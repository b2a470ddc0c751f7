import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { Transport } from "./transport.ts";

test("a process that freezes while connecting does not write its request when it thaws", async () => {
  const paths = [];
  const server = createServer((request, response) => paths.push(request.url) && response.end());
  await once(server.listen(0, "127.0.0.1"), "listening");
  const transport = new Transport(0.5, () => null);
  onTestFinished(() => transport.close().then(() => void server.close()));
  const post = (path) =>
    transport.request({
      url: `http://127.0.0.1:${server.address().port}${path}`,
      method: "POST",
      headers: {},
      body: "",
    });
  // The HTTP parser is loaded, and this connection is the only one, so a second request needs a new one.
  await post("/first");

  // From a timer, the event loop goes on to its sockets before it looks at timers again.
  await sleep(0);
  const [, late] = [post("/kept-alive").catch(() => {}), post("/late").catch((error) => error)];
  await new Promise((resolve) => process.nextTick(resolve));
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600);

  expect(await late).toMatchObject({ reach: "unwritten" });
  expect(paths).not.toContain("/late");
});
