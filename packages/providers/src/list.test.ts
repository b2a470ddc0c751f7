import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PROVIDERS } from "./list.ts";

test.each(PROVIDERS)("an account of $name is run through the contract", ({ name }) => {
  const code = readFileSync(new URL(`${name}/contract.test.ts`, import.meta.url), "utf8");
  expect(code).toMatch(/^describeContract\(/m);
  expect(code).not.toMatch(/\.(skip|todo)\b/);
});
