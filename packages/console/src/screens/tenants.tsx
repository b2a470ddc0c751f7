import type { TenantHealth } from "@textrail/client";
import type { VNode } from "preact";
import { plural, words } from "../lib/format.ts";
import { readAll, useLive } from "../lib/live.ts";
import { hrefOf } from "../lib/route.ts";
import { Card, Screen } from "../ui/layout.tsx";
import { MessagesLink } from "../ui/messages-link.tsx";
import { Badge } from "../ui/signals.tsx";
import { Loaded } from "../ui/states.tsx";
import { type Column, Table } from "../ui/table.tsx";
import { DeadLetters } from "./attention/dead-letters.tsx";
import { deliveryRate } from "./overview/delivery-rate.ts";
import { Troubles } from "./troubles.tsx";

const STANDINGS = {
  critical: { rank: 0, state: "down", label: "In trouble" },
  warning: { rank: 1, state: "failing", label: "Degraded" },
  none: { rank: 2, state: "healthy", label: "Healthy" },
};

const standingOf = ({ troubles }: TenantHealth): typeof STANDINGS.none =>
  STANDINGS[troubles[0]?.severity ?? "none"];

const COLUMNS: Column<TenantHealth>[] = [
  { title: "Tenant", cell: ({ name }) => <a href={hrefOf([name])}>{name}</a> },
  { title: "State", cell: (tenant) => <Badge {...standingOf(tenant)} /> },
  {
    title: "What is wrong",
    kind: "wide",
    cell: ({ troubles }) =>
      troubles.map(({ code }) => words(code)).join(", ") || <span class="muted">Nothing is wrong</span>,
  },
  {
    title: "Messages",
    kind: "number",
    cell: ({ name, recent, recent_since: since }) => (
      <MessagesLink tenant={name} to={{ since }} amount={recent.messages} />
    ),
  },
  {
    title: "Delivered",
    kind: "number",
    cell: ({ name, recent, recent_since: since }) => (
      <MessagesLink tenant={name} to={{ outcome: "delivered", since }} amount={recent.counts.delivered}>
        {deliveryRate(recent)}
      </MessagesLink>
    ),
  },
  {
    title: "Suppressed",
    kind: "number",
    cell: ({ name, recent, recent_since: since }) => (
      <MessagesLink tenant={name} to={{ outcome: "stopped", since }} amount={recent.counts.stopped} />
    ),
  },
  {
    title: "Backlog",
    kind: "number",
    cell: ({ name, backlog }) => <MessagesLink tenant={name} to={{ outcome: "waiting" }} amount={backlog} />,
  },
  {
    title: "Unknown",
    kind: "number",
    cell: ({ name, unknown }) => <MessagesLink tenant={name} to={{ outcome: "unknown" }} amount={unknown} />,
  },
];

export function TenantsScreen(): VNode {
  const live = useLive("tenants", (api) => readAll(api.listTenants()));
  return (
    <Screen title="All tenants" note="Those in trouble come first.">
      <Loaded from={live}>
        {(tenants) => (
          <>
            <Card
              title={plural(tenants.length, "tenant")}
              note="Figures are for the last 15 minutes. The delivery rate leaves out what was suppressed or canceled"
            >
              <Table
                rows={tenants.toSorted((first, second) => standingOf(first).rank - standingOf(second).rank)}
                keyOf={({ name }) => name}
                columns={COLUMNS}
              />
            </Card>
            {tenants
              .filter(({ troubles }) => troubles.length > 0)
              .map(({ name, troubles }) => (
                <Card key={name} title={`What is wrong with ${name}`}>
                  <Troubles tenant={name} troubles={troubles} />
                </Card>
              ))}
          </>
        )}
      </Loaded>
      <DeadLetters />
    </Screen>
  );
}
