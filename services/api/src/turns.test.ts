import { Turns } from "@textrail/store";
import { until } from "@textrail/test/until";
import { fastify } from "fastify";
import { expect, test } from "vitest";
import { serveInTurns } from "./turns.ts";

test.for([
  ["says nothing", {}, 3],
  ["names a lock", { lock: () => "one" }, 1],
  ["takes its own turns", { takesOwnTurns: true }, 20],
])("of 20 requests to a route that %s, another tenant waits for none", async ([, terms, most]) => {
  const app = fastify();
  let [arrived, inside, isOver] = [0, 0, false];
  app.addHook("preHandler", async (request) => {
    arrived += 1;
    request.caller = { tenant: { name: request.query.tenant } };
  });
  serveInTurns(app, new Turns(11));
  app.post("/", { config: { terms } }, async ({ query }) => {
    if (query.tenant === "other") return { inside };
    inside += 1;
    await until(() => isOver);
    throw new Error("A failure ends its turn too");
  });
  const post = (tenant) => app.inject({ method: "POST", url: `/?tenant=${tenant}` });
  const flood = Promise.all(Array.from({ length: 20 }, () => post("acme")));
  await until(() => arrived === 20);
  expect((await post("other")).json()).toEqual({ inside: most });
  isOver = true;
  await flood;
  expect(inside).toBe(20);
});
