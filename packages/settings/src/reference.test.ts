import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { z } from "zod";
import { TENANT_VARIABLES } from "./environment-tenant.ts";
import { REFERENCE_PAGE, settingsReference } from "./reference.ts";

test("docs/settings.md is what `npm run docs:settings` writes", () => {
  expect(readFileSync(REFERENCE_PAGE, "utf8")).toBe(settingsReference());
});

test("it names each variable that describes a tenant", () => {
  const page = settingsReference();
  expect(TENANT_VARIABLES.filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

test("a setting with no description is refused, however deep it lies", () => {
  const tenant = (seconds) =>
    z.object({
      limits: z
        .object({ windows: z.array(z.object({ seconds })).optional().describe("Windows") })
        .prefault({})
        .describe("Caps"),
    });
  const seconds = z.int().min(1).max(9).default(5);
  expect(() => settingsReference(tenant(seconds))).toThrow(/windows\.seconds has no description/);
  expect(settingsReference(tenant(seconds.describe("Length")))).toContain(
    "  - `seconds` (`5`; 1–9): Length.",
  );
});
