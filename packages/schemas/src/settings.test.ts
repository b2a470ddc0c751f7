import { expect, it } from "vitest";
import { phoneText } from "./settings.ts";

it("keeps the spaces and dashes of a sender's name", () => {
  expect(phoneText.parse("A-1 Taxi")).toBe("A-1 Taxi");
});
