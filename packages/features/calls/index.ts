import { eventTypes } from "@textrail/domain";
import type { Feature } from "../feature.ts";
import { allowanceRoutes } from "./allowance-route.ts";
import type { PhoneCallEvent } from "./domain/state.ts";
import { EXAMPLES } from "./examples.ts";
import { callMeter } from "./metrics.ts";
import { personalData, presentCalls } from "./personal-data.ts";
import { callRoutes } from "./routes.ts";
import { phoneCallSchema } from "./schemas.ts";
import { callSetUpOf } from "./set-up.ts";
import { SETTINGS } from "./settings.ts";
import { ingestSwitchboard } from "./steer.ts";
import { CALLS } from "./store.ts";
import { startCallWatch } from "./watch.ts";

/** Calls that people make to the tenant's numbers, and agents' calls, which pass the same rules as texts. */
export const calls: Feature = {
  name: "calls",
  settings: SETTINGS,
  streams: [
    {
      name: "call",
      projection: CALLS,
      events: eventTypes<PhoneCallEvent>({
        "call.started": true,
        "call.ringing": true,
        "call.leg_answered": true,
        "call.connected": true,
        "call.spoken": true,
        "call.dial_lost": true,
        "call.leg_ended": true,
        "call.ended": true,
        "call.texted_back": true,
        "call.text_skipped": true,
      }),
      schema: phoneCallSchema,
      present: presentCalls,
    },
  ],
  routes(app, context) {
    callRoutes(app, context);
    allowanceRoutes(app, context);
  },
  examples: EXAMPLES,
  webhooks: ({ store }, account, webhook) =>
    webhook.kind === "switchboard" ? ingestSwitchboard(store, account, webhook) : undefined,
  workers: { ingester: startCallWatch },
  charges: CALLS,
  metrics: callMeter,
  diagnose: async (tenant, account, { switchboard }) =>
    switchboard?.diagnose(callSetUpOf(tenant, account)) ?? [],
  personalData,
};
