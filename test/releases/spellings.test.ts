import { readFileSync } from "node:fs";
import { createDatabase, execute } from "@textrail/test/postgres";
import { startStack } from "@textrail/test/stack";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { LIMITED, PEOPLE, SETTINGS, WAITING } from "./spellings.ts";
import { ENV, TENANT } from "./tenant.ts";

const contact = (phone) => `/v1/contacts/${encodeURIComponent(phone)}`;
const numbersOf = ({ told, other }) => [other, ...told.map(([from]) => from.replace("rcs:", ""))];

describe.each(["0.1.0", "merged"])("what was stored under other spellings (%s)", (name) => {
  let database;
  let stack;
  let acme;
  let exported;

  beforeAll(async () => {
    database = await createDatabase();
    await execute(database.url, readFileSync(new URL(`spellings/${name}.sql`, import.meta.url), "utf8"));
    stack = await startStack({
      databaseUrl: database.url,
      env: ENV,
      tenants: { acme: { ...TENANT, ...SETTINGS } },
    });
    acme = stack.tenants.acme;
    exported = await acme.get("/v1/opt-outs");
  });
  afterAll(async () => {
    await stack?.stop();
    await database?.drop();
  });

  test.each(Object.keys(PEOPLE))("the last word of %s holds under every spelling", async (person) => {
    const isBack = person === "cameBack";
    for (const to of numbersOf(PEOPLE[person])) {
      expect((await acme.contact(to)).consent).toBe(isBack ? "opted_in" : "opted_out");
      await acme.sendAndWait({ to }, isBack ? "delivered" : "suppressed");
    }
  });

  test("the export has each person who is opted out, once", () => {
    const phones = exported.match(/\+\d+/g);
    expect(phones.map((phone) => phone.slice(-4)).sort()).toEqual([
      "0009",
      "0009",
      "0009",
      "0011",
      "0013",
      "0131",
    ]);
  });

  test("a message that waited under one spelling obeys a STOP under the other, and so does a limit", async () => {
    const [waiting] = (await acme.get(`/v1/messages?to=${encodeURIComponent(WAITING.stop)}`)).data;
    await acme.post("/v1/senders/held/resume");
    expect((await acme.waitFor(waiting, "suppressed")).reason.code).toBe("opted_out");
    expect((await acme.sendAndWait({ to: LIMITED.other }, "suppressed")).reason.code).toBe("daily_limit");
  });

  test("a new START or STOP wins under either spelling", async () => {
    for (const person of ["mexican", "erased", "onChannel"]) {
      const [other, stored] = numbersOf(PEOPLE[person]);
      await acme.receive(other, "START");
      await acme.sendAndWait({ to: stored });
      await acme.receive(stored, "STOP");
      await acme.sendAndWait({ to: other }, "suppressed");
    }
  });

  test("the ledger, searches and erasure reach all of it", async () => {
    const { other } = PEOPLE.argentine;
    const bodies = async (path) =>
      (await acme.get(path + encodeURIComponent(other))).data.map(({ body }) => body);
    const ledger = async () => (await acme.get(`${contact(other)}/events?limit=1`)).data;
    expect(await ledger()).toMatchObject([{ type: "consent.opted_out", evidence: { body: "STOP" } }]);
    expect(await bodies("/v1/messages?to=")).toContain("Before the STOP");
    expect(await bodies("/v1/inbound?from=")).toContain("STOP");

    await acme.request("DELETE", contact(other));
    expect(await ledger()).toMatchObject([{ evidence: null }]);
    expect(new Set([...(await bodies("/v1/messages?to=")), ...(await bodies("/v1/inbound?from="))])).toEqual(
      new Set([null]),
    );
    expect((await acme.contact(other)).consent).toBe("opted_out");
    expect((await stack.cli(["replay", "--check"])).code).toBe(0);
  });
});
