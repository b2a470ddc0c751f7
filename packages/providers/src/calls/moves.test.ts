import { expect, it } from "vitest";
import { menu, toSpoken } from "./moves.ts";

it.each([
  ["Code 048151", "Code 0 4 8 1 5 1."],
  ["Code 123-456. Keep it secret!", "Code 1 2 3 4 5 6. Keep it secret!"],
  ["Use G-4815, now", "Use G-4 8 1 5, now."],
  ["Pay $1500 or €2500 or 1500.25 or 0.1234", "Pay $1500 or €2500 or 1500.25 or 0.1234."],
  ["Disk at 95% on 120 hosts", "Disk at 95% on 120 hosts."],
  ["two\n\nlines\0", "two lines."],
])("speaks %j as %j", (text, spoken) => {
  expect(toSpoken(text)).toBe(spoken);
});

it("keeps the longest message within Telnyx's limit, and its menu whole", () => {
  const { speech } = menu({ from: "", speech: "7".repeat(1600), connectTo: "+13105550100" });
  expect(speech.length).toBeLessThanOrEqual(3000);
  expect(speech).toMatch(/7\. Press 1 to acknowledge, or 2 to be connected\.$/);
});
