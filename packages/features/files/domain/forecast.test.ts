import { queued, sender } from "@textrail/domain/fixtures";
import { expect, test } from "vitest";
import { addLoad } from "./forecast.ts";

test("a campaign's forecast follows the senders' weights", () => {
  const loads = new Map();
  addLoad(loads, queued({ segments: 4 }), [sender("a", { weight: 3 }), sender("b", { weight: 1 })]);
  expect([...loads.values()]).toEqual([3, 1]);
});
