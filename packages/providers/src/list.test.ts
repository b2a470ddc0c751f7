import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { PROVIDERS } from "./list.ts";

test.each(PROVIDERS)("$name has a table for the contract", ({ name }) => {
  expect(existsSync(new URL(`${name}/contract.test.ts`, import.meta.url))).toBe(true);
});
