import { isRecord, type NoticeBody, textOf } from "./body.ts";

/** Grafana gives these names to every rule whose query finds nothing or fails, and moves the rule's to `rulename`. */
export const DATASOURCE_ALERTS = ["DatasourceNoData", "DatasourceError"];

const MAX_MATCHES = 20;

/** Turns a body of Grafana's old dashboard alerts into one of today's. Any other is returned as it is. */
export function fromOldGrafana(body: NoticeBody): NoticeBody {
  const name = textOf(body.ruleName);
  if (!name || !textOf(body.state) || body.alerts?.length) return body;
  const matches = Array.isArray(body.evalMatches) ? body.evalMatches.slice(0, MAX_MATCHES) : [];
  const series = matches.flatMap((match: unknown) => (isRecord(match) && textOf(match.metric)) || []);
  const tags = Object.entries(isRecord(body.tags) ? body.tags : {}).map(([tag, value]) => [
    tag,
    textOf(value),
  ]);
  return {
    ...body,
    status: body.state === "ok" ? "resolved" : body.status,
    // The title changes with the state. Release 0.2.0 kept a firing rule under this one.
    groupKey: body.groupKey || body.key || `[Alerting] ${name}`,
    alerts: [
      {
        // Rules may share a name.
        fingerprint: JSON.stringify([body.orgId, body.ruleId, name]),
        labels: {
          instance: series.join(", "),
          ...Object.fromEntries(tags),
          ...(body.state === "no_data"
            ? { alertname: "DatasourceNoData", rulename: name }
            : { alertname: name }),
        },
        annotations: { message: textOf(body.message) },
      },
    ],
  };
}

/** Whether it comes from the Test button, whose alert never resolves. Its labels can be edited, but not its key. */
export function isGrafanaTest({ alerts, groupKey = "" }: NoticeBody): boolean {
  if (alerts?.length !== 1) return false;
  const { labels, annotations, fingerprint } = alerts[0] ?? {};
  const [, inKey] = /-([0-9a-f]{16})-\d{10}$/.exec(groupKey.slice(-40)) ?? [];
  return (
    (inKey !== undefined && inKey === fingerprint) ||
    (labels?.alertname === "TestAlert" && annotations?.summary === "Notification test") ||
    (labels?.alertname === "Test notification" && /^Someone is testing/.test(annotations?.message ?? ""))
  );
}
