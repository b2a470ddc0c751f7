import { expect, it } from "vitest";
import { spokenText } from "./spoken-text.ts";

it.each([
  ["Your code is 482913.", "Your code is 4, 8, 2, 9, 1, 3."],
  ["Code 482-913 or 482 913", "Code 4, 8, 2, 9, 1, 3 or 4, 8, 2, 9, 1, 3"],
  ["Ticket #2048: use A7K9Q", "Ticket #2, 0, 4, 8: use A, 7, K, 9, Q"],
  ["G-1234", "G, 1, 2, 3, 4"],
])("spells the code in %j", (body, spoken) => {
  expect(spokenText(body)).toBe(spoken);
});

it.each([
  "Pay $1500, 1,250.00 or 1500 € by 10:30",
  "Due 2026-12-20 or December 20, 2026",
  "3 of 120 at 1030AM, up 1000%",
])("leaves %j to the speech engine", (body) => {
  expect(spokenText(body)).toBe(body);
});
