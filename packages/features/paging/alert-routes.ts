import { type ApiContext, operationsUnder, type Routes, searchPage, withLatestSettings } from "@textrail/api";
import { ownValue } from "@textrail/domain";
import { handingOver } from "@textrail/messaging";
import { notFound } from "@textrail/runtime";
import { idParamsSchema, nameParamsSchema, pageOf } from "@textrail/schemas";
import type { Tenant } from "@textrail/settings";
import { readStates, type Sql } from "@textrail/store";
import { acknowledge, presentAlerts, takeNotice } from "./alerts.ts";
import type { Alert } from "./domain/state.ts";
import { findList } from "./list-routes.ts";
import {
  type AlertDocument,
  alertQuerySchema,
  alertSchema,
  noticeAnswerSchema,
  noticeSchema,
} from "./schemas.ts";
import { ALERTS, lockAlerts, searchAlerts } from "./store.ts";

const operation = operationsUnder("Alerts");

/** A notice lists every alert of its group. */
const MAX_NOTICE_BYTES = 8 * 1024 * 1024;
const MAX_NOTICES_AT_ONCE = 200;

export function alertRoutes(app: Routes, context: ApiContext): void {
  const { store } = context;
  const present = async (tenant: Tenant, alert: Alert): Promise<AlertDocument> =>
    (await presentAlerts(store, tenant, [alert]))[0] as AlertDocument;

  app.post(
    "/v1/lists/:name/alerts",
    operation(
      "sendAlert",
      {
        scope: "send",
        testKey: "test data",
        records: ["alert.fired", "alert.resolved"],
        maxBodyBytes: MAX_NOTICE_BYTES,
        atOnce: MAX_NOTICES_AT_ONCE,
        lock: () => "notices",
        repeatable: true,
        isForMonitors: true,
      },
      "Page a list, or tell it that an alert is over",
      {
        description:
          "Takes the webhook of Alertmanager or Grafana as it is. The key may also be the password of Basic authentication. Past a limit it answers 503, which Alertmanager retries at once, and Grafana at its next group interval.",
        params: nameParamsSchema,
        body: noticeSchema,
        response: { 202: noticeAnswerSchema },
      },
    ),
    async ({ caller, params: { name }, body }, reply) => {
      const { tenant, key } = ownValue(caller.tenant.lists, name)
        ? caller
        : await withLatestSettings(store, caller);
      const list = findList(tenant, name);
      const alert = await store.transact(
        handingOver(context, (tx) => takeNotice(tx, { tenant, key }, name, list, body)),
      );
      return reply.code(202).send(alert ? await present(tenant, alert) : { id: null, status: "resolved" });
    },
  );

  app.get(
    "/v1/alerts",
    operation(
      "listAlerts",
      { scope: "read", testKey: "test data", records: [] },
      "List alerts, newest first",
      {
        querystring: alertQuerySchema,
        response: { 200: pageOf(alertSchema) },
      },
    ),
    async ({ caller: { tenant }, query }) => {
      const page = await searchPage(
        store,
        searchAlerts,
        { tenant: tenant.name, status: query.status, list: query.list },
        query,
      );
      return { ...page, data: await presentAlerts(store, tenant, page.data) };
    },
  );

  app.get(
    "/v1/alerts/:id",
    operation("getAlert", { scope: "read", testKey: "test data", records: [] }, "Read an alert", {
      params: idParamsSchema,
      response: { 200: alertSchema },
    }),
    async ({ caller: { tenant }, params }) =>
      present(tenant, await store.query(findAlert, tenant, params.id)),
  );

  app.post(
    "/v1/alerts/:id/acknowledge",
    operation(
      "acknowledgeAlert",
      {
        scope: "send",
        testKey: "test data",
        records: ["alert.acknowledged"],
        lock: () => "acknowledgements",
        repeatable: true,
      },
      "Stop an alert's escalation, and tell those who were paged",
      {
        description: "An alert that is no longer firing stays as it is.",
        params: idParamsSchema,
        response: { 200: alertSchema },
      },
    ),
    async ({ caller: { tenant, key }, params }) => {
      const alert = await store.transact(
        handingOver(context, async (tx) => {
          await lockAlerts(tx, tenant.name);
          return acknowledge(tx, tenant, await findAlert(tx.sql, tenant, params.id), { key });
        }),
      );
      return present(tenant, alert);
    },
  );
}

async function findAlert(sql: Sql, tenant: Tenant, id: string): Promise<Alert> {
  const [alert] = await readStates(sql, ALERTS, [id]);
  if (alert?.tenant !== tenant.name) throw notFound("alert");
  return alert;
}
