import { expect, it } from "vitest";
import { menu } from "./moves.ts";

it.each([
  ["Keep it secret!", "Keep it secret!"],
  ["two\n\nlines\0", "two lines."],
])("speaks %j as %j", (speech, spoken) => {
  expect(menu({ from: "", speech, connectTo: null }).speech).toBe(`${spoken} Press 1 to acknowledge.`);
});

it("keeps the longest message within Telnyx's limit, and its menu whole", () => {
  const { speech } = menu({ from: "", speech: "7".repeat(1600), connectTo: "+13105550100" });
  expect(speech.length).toBeLessThanOrEqual(3000);
  expect(speech).toMatch(/\. Press 1 to acknowledge, or 2 to be connected\.$/);
});
