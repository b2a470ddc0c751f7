import { writeFileSync } from "node:fs";
import { settingsReference, tenantSchema } from "@textrail/settings";
import { FEATURES } from "../src/product.ts";

writeFileSync(
  new URL("../../../docs/settings.md", import.meta.url),
  settingsReference(tenantSchema(FEATURES)),
);
