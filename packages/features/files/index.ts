import { missingService } from "@textrail/domain";
import type { Feature } from "../feature.ts";
import { EXAMPLES } from "./examples.ts";
import { personalData } from "./personal-data.ts";
import { campaignRoutes } from "./routes/campaigns.ts";
import { importRoutes } from "./routes/imports.ts";
import { inCanceledCampaigns } from "./store/campaign-messages.ts";
import { startUploads } from "./workers.ts";

/** Campaigns, opt-out lists and limit tables, from spreadsheets. */
export const files: Feature = {
  name: "files",
  routes(app, context) {
    importRoutes(app, context);
    campaignRoutes(app, context);
  },
  examples: EXAMPLES,
  workers: { uploads: startUploads },
  canceled: inCanceledCampaigns,
  troubles: {
    codes: [],
    find: async (_source, tenants, { processes }) =>
      missingService(processes, "uploads", "warning", "no campaign or import is loaded").flatMap((trouble) =>
        tenants.map(({ name }) => ({ ...trouble, tenant: name })),
      ),
  },
  personalData,
};
