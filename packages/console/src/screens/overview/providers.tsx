import type { Overview } from "@textrail/client";
import type { VNode } from "preact";
import { count, money, NOTHING, percent } from "../../lib/format.ts";
import { Card } from "../../ui/layout.tsx";
import { Table } from "../../ui/table.tsx";
import { quantile } from "./bands.ts";

type Account = Overview["accounts"][number];

/** Nothing until there are two to compare. */
export function Providers({ overview: { accounts } }: { overview: Overview }): VNode | null {
  if (accounts.length < 2) return null;
  return (
    <Card title="Providers side by side" note="Costs are estimates where a provider states no price">
      <Table
        rows={accounts}
        keyOf={({ provider, account }) => `${provider} ${account}`}
        columns={[
          { title: "Account", kind: "wide", cell: nameOf },
          { title: "Messages", kind: "number", cell: ({ messages }) => count(messages) },
          { title: "Delivered", kind: "number", cell: deliveredShare },
          { title: "Median time", kind: "number", cell: (row) => quantile(row.time_to_delivery, 0.5) },
          { title: "95th percentile", kind: "number", cell: (row) => quantile(row.time_to_delivery, 0.95) },
          {
            title: "Cost per text",
            kind: "number",
            cell: ({ cost_per_text: cost }) => (cost ? money(cost) : NOTHING),
          },
          { title: "Spend", kind: "number", cell: ({ cost }) => money(cost) },
        ]}
      />
    </Card>
  );
}

function nameOf({ account, provider }: Account): VNode {
  return (
    <>
      <strong>{account ?? "Removed senders"}</strong> <span class="muted">{provider}</span>
    </>
  );
}

function deliveredShare({ delivery_rate, unconfirmed }: Account): string {
  return delivery_rate === null && unconfirmed > 0 ? "No receipts" : percent(delivery_rate);
}
