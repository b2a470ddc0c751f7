import type { Alert, List } from "@textrail/client";
import type { VNode } from "preact";
import { duration, plural } from "../lib/format.ts";
import { usePaged } from "../lib/live.ts";
import { useSession } from "../lib/session.ts";
import { Action } from "../ui/controls.tsx";
import { Card, Screen, When } from "../ui/layout.tsx";
import { Badge } from "../ui/signals.tsx";
import { AllClear, Pages } from "../ui/states.tsx";
import { type Column, Table } from "../ui/table.tsx";

const LIST_COLUMNS: Column<List>[] = [
  { title: "Name", cell: ({ name, source }) => `${name}${source === "file" ? " (in the file)" : ""}` },
  { title: "Members", kind: "wide", cell: ({ members }) => <Members members={members} /> },
  {
    title: "Pages",
    cell: ({ escalate_after_seconds: seconds }) =>
      seconds ? `One by one, every ${duration(seconds)}` : "Everyone at once",
  },
];

const ALERT_COLUMNS: Column<Alert>[] = [
  { title: "Number", cell: ({ number }) => `#${number}` },
  { title: "Status", cell: ({ status, unanswered }) => <Badge state={unanswered ? "unanswered" : status} /> },
  { title: "Alert", kind: "wide", cell: (alert) => <Description alert={alert} /> },
  { title: "Fired", kind: "number", cell: ({ fired_at }) => <When time={fired_at} /> },
  {
    title: "Actions",
    kind: "buttons",
    cell: ({ id, number, status }) =>
      status === "firing" && (
        <Action
          label="Acknowledge"
          scope="send"
          run={(api) => api.acknowledgeAlert(id)}
          done={`Acknowledged alert ${number}.`}
        />
      ),
  },
];

export function AlertsScreen(): VNode {
  const firing = usePaged("firing", (api) => api.listAlerts({ status: "firing", limit: 20 }), 2000);
  const all = usePaged("alerts", (api) => api.listAlerts({ limit: 20 }));
  const lists = usePaged("lists", (api) => api.listLists());
  const table = (alerts: readonly Alert[]): VNode => (
    <Table rows={alerts} keyOf={({ id }) => id} columns={ALERT_COLUMNS} />
  );
  return (
    <Screen title="Alerts" note="What your monitors have paged about, and who was told.">
      <Card title="Firing">
        <Pages from={firing} empty={<AllClear>No alert waits to be acknowledged.</AllClear>}>
          {table}
        </Pages>
      </Card>
      <Card title="History">
        <Pages from={all} empty={<p class="muted">There has been none.</p>}>
          {table}
        </Pages>
      </Card>
      <Card title="Lists">
        <Pages
          from={lists}
          empty={<p class="muted">Add one in the settings file, or with PUT /v1/lists/&#123;name&#125;.</p>}
        >
          {(rows) => <Table rows={rows} keyOf={({ name }) => name} columns={LIST_COLUMNS} />}
        </Pages>
      </Card>
    </Screen>
  );
}

function Description({ alert }: { alert: Alert }): VNode {
  const { href } = useSession();
  const { title, summary, list, digest, pages, acknowledged_by: by } = alert;
  const facts = [
    list,
    alert.count > 1 && plural(alert.count, "alert"),
    digest && "paged in a digest",
    by && `acknowledged by ${by}`,
  ];
  return (
    <>
      <p dir="auto">
        <strong>{title}</strong> {summary}
      </p>
      <p class="muted small">
        {facts.filter(Boolean).join(" · ")}
        {pages.map(({ to, message, at }) => (
          <span key={message ?? at}>
            {" "}
            ·{" "}
            {message ? (
              <a href={href("messages", message)}>paged {to ?? "a former member"}</a>
            ) : (
              `no sender for ${to}`
            )}
          </span>
        ))}
      </p>
    </>
  );
}

function Members({ members }: { members: readonly string[] }): VNode {
  const { href } = useSession();
  return (
    <ol>
      {members.map((phone) => (
        <li key={phone}>
          <a href={href("contacts", phone)}>{phone}</a>
        </li>
      ))}
    </ol>
  );
}
