import { eventTypes, groupBy } from "@textrail/domain";
import { readStates } from "@textrail/store";
import type { Feature } from "../feature.ts";
import { alertRoutes } from "./alert-routes.ts";
import { presentAlerts } from "./alerts.ts";
import { hasMissed } from "./domain/decide.ts";
import type { AlertEvent } from "./domain/state.ts";
import { pagingTroubles } from "./domain/troubles.ts";
import { EXAMPLES } from "./examples.ts";
import { listRoutes } from "./list-routes.ts";
import { personalData } from "./personal-data.ts";
import { noteAlertCommand } from "./replies.ts";
import { alertSchema } from "./schemas.ts";
import { SETTINGS } from "./settings.ts";
import { ALERT_QUEUE, ALERTS, readLostMembers, readUnanswered } from "./store.ts";
import { startPager } from "./workers.ts";

const events = eventTypes<AlertEvent>({
  "alert.fired": true,
  "alert.updated": true,
  "alert.paged": true,
  "alert.unanswered": true,
  "alert.acknowledged": true,
  "alert.resolved": true,
});

/** Takes monitors' alerts, and pages a list of people until one of them answers. */
export const paging: Feature = {
  name: "paging",
  settings: SETTINGS,
  streams: [
    {
      name: "alert",
      projection: ALERTS,
      events,
      schema: alertSchema,
      async present(store, ids) {
        const found = await store.query((sql) => readStates(sql, ALERTS, ids));
        const owned = [...groupBy(found, ({ tenant }) => tenant)];
        return (
          await Promise.all(owned.map(([name, some]) => presentAlerts(store, store.tenant(name), some)))
        ).flat();
      },
    },
  ],
  routes(app, context) {
    listRoutes(app, context);
    alertRoutes(app, context);
  },
  examples: EXAMPLES,
  workers: { sender: startPager },
  replies: noteAlertCommand,
  followUps: ({ state }, now) =>
    state.alertId && hasMissed(state) ? [ALERT_QUEUE.job(state.alertId, now)] : [],
  countedEvents: events,
  troubles: {
    codes: ["member_unreachable", "alert_unanswered"],
    async find({ sql, vault }, tenants, { now }) {
      const unanswered = await readUnanswered(
        sql,
        tenants.map(({ name }) => name),
      );
      const lost = await readLostMembers(sql, vault, tenants, now);
      return tenants.flatMap((tenant) => pagingTroubles(tenant, lost, unanswered));
    },
  },
  personalData,
};
