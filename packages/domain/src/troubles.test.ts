import { expect, test } from "vitest";
import { findTroubles } from "./troubles.ts";

const WELL = { accounts: [], senders: [], waits: [], recent: { delivered: 0, failed: 0 } };
const paused = { id: "a", health: "paused", isUsable: false };

test.each([
  ["no traffic", {}, []],
  ["a few failures", { recent: { delivered: 1, failed: 18 } }, []],
  ["85% delivered", { recent: { delivered: 85, failed: 15 } }, []],
  ["84% delivered", { recent: { delivered: 84, failed: 16 } }, ["warning low_delivery_rate"]],
  ["49% delivered", { recent: { delivered: 49, failed: 51 } }, ["critical low_delivery_rate"]],
  ["a campaign that waits all day", { waits: [{ priority: "bulk", seconds: 86_400 }] }, []],
  ["the only sender paused", { senders: [paused] }, ["critical sender_paused"]],
  [
    "one of two senders paused, and a critical text waiting",
    {
      senders: [paused, { id: "b", health: "healthy", isUsable: true }],
      waits: [{ priority: "critical", seconds: 31 }],
    },
    ["critical long_wait", "warning sender_paused"],
  ],
])("%s", (_, vitals, wanted) => {
  expect(findTroubles({ ...WELL, ...vitals }).map(({ severity, code }) => `${severity} ${code}`)).toEqual(
    wanted,
  );
});
