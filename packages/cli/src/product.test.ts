import { readFileSync } from "node:fs";
import { settingsReference, tenantSchema } from "@textrail/settings";
import { expect, test } from "vitest";
import { FEATURES } from "./product.ts";

test("docs/settings.md is what `npm run docs:settings` writes", () => {
  const page = readFileSync(new URL("../../../docs/settings.md", import.meta.url), "utf8");
  expect(page).toBe(settingsReference(tenantSchema(FEATURES)));
});
