import { expect, test } from "vitest";
import { readingsOf } from "./bare-digits.ts";

test.each([
  ["447400123456", "US", ["+447400123456"]],
  ["447400123456", "GB", ["+447400123456"]],
  ["07400123456", "GB", ["+447400123456"]],
  ["00447400123456", "US", ["+447400123456"]],
  ["2125550123", "US", ["+12125550123"]],
  ["4794567890", "US", ["+4794567890", "+14794567890"]],
  ["12345", "US", []],
  ["Acme", "US", []],
])("%s in %s may be %j", (address, region, readings) => {
  expect(readingsOf(address, region)).toEqual(readings);
});
