import { readFileSync } from "node:fs";
import { builtCli } from "@textrail/test/built-cli";
import { canBuildLastRelease } from "@textrail/test/last-release";
import { sharedServer } from "@textrail/test/shared-servers";
import { beforeAll, describe, expect, test } from "vitest";
import { operationsOf } from "../openapi/operations.ts";
import { differences } from "./differences.ts";
import { runScript } from "./script.ts";

/** The wrong results that this release corrects, under their names in docs/upgrading.md: each step, and what it gives now. */
const CORRECTED = {
  START: {
    "reply STOP > START": { consent: "none" },
    "reply STOP > yes": { consent: "none" },
  },
  Replies: {
    "reply Cancelar suscripción": { consent: "opted_out" },
    "reply STPO": { consent: "opted_out" },
    "reply In a meeting, can't text": { consent: "none" },
    "reply I love these reminders": { read: [{ intent: "text" }] },
  },
  "Spanish answers": {
    "reply AYUDA": { answers: ["Acme: call 415 555 0199"] },
    "reply BAJA": { answers: ["Acme: no more texts"], consent: "opted_out" },
  },
  "Broken braces": { "put a template with broken braces": { status: 422, body: { field: "body" } } },
  "Twin senders": { "add a twin sender": { status: 409 } },
  "Removed senders": { "read a removed sender's message": "+14155550102" },
  "`replaces`": { "read a message that a suppressed one would replace": { body: { status: "queued" } } },
  "Typed digits": { "check a code in Arabic digits": { body: { status: "approved" } } },
  "Closing a message": {
    "close with a field that it does not know": { status: 200, body: { status: "failed" } },
    "close with a body that is no object": { status: 200, body: { status: "failed" } },
  },
  "Settings that look like mistakes": {
    "start with a key that begins with a dollar": "ok",
    "start with a comment after a template": "ok",
  },
};
const corrected = Object.assign({}, ...Object.values(CORRECTED));

test("docs/upgrading.md lists each corrected result", () => {
  const page = readFileSync(new URL("../../docs/upgrading.md", import.meta.url), "utf8");
  expect(Object.keys(CORRECTED).filter((name) => !page.includes(`- **${name}.**`))).toEqual([]);
});

test.each([
  [
    { id: "msg_01JABCDEFGHJKMNPQRSTVWXYZ0", a: [1] },
    { id: "msg_01JZZZZZZZZZZZZZZZZZZZZZZZ", a: [1], added: 1 },
    0,
  ],
  [{ a: null, b: 1, c: [1], d: { e: "x" } }, { b: "1", c: [1, 2], d: { e: "y" } }, 4],
])("the comparison of %j with %j finds %i differences", (before, now, count) => {
  expect(differences(before, now)).toHaveLength(count);
});

describe.runIf(canBuildLastRelease())("one script, against the last release and this one", () => {
  let before;
  let now;
  beforeAll(async () => {
    [before, now] = await Promise.all([sharedServer("last-release").then(runScript), runScript(builtCli)]);
  }, 600_000);
  const changesIn = (step) =>
    differences(before.results[step], now.results[step], step.startsWith("the form of"), step);

  test("differs only in the corrected results", () => {
    expect(
      Object.keys(before.results)
        .filter((step) => !(step in corrected))
        .flatMap(changesIn),
    ).toEqual([]);
  });

  test("differs in each of those, as the list says", () => {
    expect(now.results).toMatchObject(corrected);
    expect(Object.keys(corrected).filter((step) => changesIn(step).length === 0)).toEqual([]);
  });

  test("calls every route that the last release has under /v1", () => {
    const isCalled = ({ route }) =>
      before.routes.some((each) => new RegExp(`^${route.replace(/\{\w+\}/g, "[^/]+")}(\\?|$)`).test(each));
    const missed = operationsOf(before.openapi).filter(
      (each) => each.path.startsWith("/v1/") && !isCalled(each),
    );
    expect(missed.map(({ route }) => route)).toEqual([]);
  });
});
