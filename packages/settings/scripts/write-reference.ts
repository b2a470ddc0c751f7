// `npm run docs:settings` runs this.
import { writeFileSync } from "node:fs";
import { REFERENCE_PAGE, settingsReference } from "../src/reference.ts";

writeFileSync(REFERENCE_PAGE, settingsReference());
