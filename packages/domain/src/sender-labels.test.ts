import { expect, test } from "vitest";
import { NOTHING_MANAGED } from "./managed-settings.ts";
import { sender } from "./message/message.fixtures.ts";
import { labelAt, withSenderLabels } from "./sender-labels.ts";

test("a sender's messages keep the number that they left from, after it changes and after it goes", () => {
  const first = withSenderLabels(NOTHING_MANAGED, [sender("main", { from: "+14155550100" })], 10);
  const changed = withSenderLabels(first, [sender("main", { from: "+14155550101" })], 20);
  expect(withSenderLabels(changed, [sender("main", { from: "+14155550101" })], 30)).toBe(changed);
  const { senderLabels } = withSenderLabels(changed, [], 40);
  expect([5, 19, 20, 50].map((at) => labelAt(senderLabels, at).slice(-1))).toEqual(["0", "0", "1", "1"]);
});
