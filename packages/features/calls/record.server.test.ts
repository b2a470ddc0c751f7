import { lockSpend } from "@textrail/store";
import { OUR_NUMBER, openStore } from "@textrail/test/store";
import { expect, test } from "vitest";
import { admitCall } from "./arrive.ts";
import { calls } from "./index.ts";
import { recordReports } from "./record.ts";

test("75 calls from outside take a fifth of the day's spend, and their texts back another", async () => {
  const store = await openStore([calls], {
    calls: { inbound: [{ say: "We are closed.", missed_text: "Sorry we missed you." }] },
    pricing: { call_minute: 0.014, segment: 0.01 },
    limits: { daily_spend: 1 },
  });
  const account = { name: "tw", tenant: store.tenant("acme") };
  const types = [];
  store.watch(({ events }) => types.push(...events.map(({ type }) => type)));
  for (let index = 1000; index < 1075; index++) {
    await store.transact(async (tx) => {
      const arrival = { direction: "inbound", from: `+1212555${index}`, to: OUR_NUMBER, isStale: false };
      const call = await admitCall(tx, account, `CA${index}`, arrival);
      await recordReports(tx, account, call, [
        { type: "answered", leg: "caller" },
        {
          type: "ended",
          leg: "caller",
          ending: { result: "answered", cause: "completed", sipCode: null, seconds: 5 },
        },
      ]);
    });
  }
  const count = (type) => types.filter((each) => each === type).length;
  expect(["call.ended", "call.texted_back", "call.text_skipped"].map(count)).toEqual([75, 20, 55]);
  expect(await store.transact((tx) => lockSpend(tx, account.tenant))).toBe(200_000);
});
