import { expect, test } from "vitest";
import { z } from "zod";
import { TENANT_VARIABLES } from "./environment-tenant.ts";
import { settingsReference } from "./reference.ts";
import { tenantSchema } from "./tenant.ts";

test("it names each variable that describes a tenant", () => {
  const page = settingsReference(tenantSchema([]));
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
