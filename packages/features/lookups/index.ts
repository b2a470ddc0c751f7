import type { Feature } from "../feature.ts";
import { lookupRoutes } from "./routes.ts";
import { SETTINGS } from "./settings.ts";
import { pruneCharges } from "./store.ts";
import { awaitLookups, startNumberLookups } from "./workers.ts";

/** Asks a provider for a number's line type: on request, or before its first text. */
export const lookups: Feature = {
  name: "lookups",
  settings: SETTINGS,
  routes: lookupRoutes,
  examples: { resources: { NumberLookup: { carrier: "T-Mobile USA" } } },
  workers: { sender: startNumberLookups },
  beforeQueueing: awaitLookups,
  charges: { table: "lookup_charges", prefix: "lkp" },
  metrics(instruments, tenant) {
    const counter = instruments.counter("number_lookups_total", "Numbers that a provider looked up.", {
      tenant,
    });
    return ({ type, tenant }) => type === "contact.looked_up" && counter.inc({ tenant });
  },
  personalData: {
    tables: { lookup_charges: { by: "history_days" } },
    // The number and the carrier lie under the contact's own id: they are in its ledger, and go with it.
    export: async () => ({}),
    erase() {},
    expire: (tenant, { history }) => [(tx) => pruneCharges(tx, tenant, history)],
  },
};
