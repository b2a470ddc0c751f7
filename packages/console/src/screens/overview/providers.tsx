import type { Overview } from "@textrail/client";
import type { VNode } from "preact";
import { money, NOTHING } from "../../lib/format.ts";
import { NONE, type Search } from "../../lib/message-search.ts";
import { Card } from "../../ui/layout.tsx";
import { MessagesLink } from "../../ui/messages-link.tsx";
import { Table } from "../../ui/table.tsx";
import { deliveryRate } from "./delivery-rate.ts";
import { Quantile } from "./quantile.tsx";

type Account = Overview["accounts"][number];

/** Nothing until there are two to compare. */
export function Providers({ overview: { accounts, since, until } }: { overview: Overview }): VNode | null {
  if (accounts.length < 2) return null;
  const searchOf = ({ provider, account }: Account): Search => ({
    provider,
    account: account ?? NONE,
    since,
    until,
  });
  const all = (row: Account, figure?: string): VNode => (
    <MessagesLink to={searchOf(row)} amount={row.messages}>
      {figure}
    </MessagesLink>
  );
  const time = (share: number) => (row: Account) => (
    <Quantile bands={row.time_to_delivery} share={share} within={searchOf(row)} />
  );
  return (
    <Card title="Providers side by side" note="Costs are estimates where a provider states no price">
      <Table
        rows={accounts}
        keyOf={({ provider, account }) => `${provider} ${account}`}
        columns={[
          { title: "Account", kind: "wide", cell: nameOf },
          { title: "Messages", kind: "number", cell: (row) => all(row) },
          { title: "Delivered", kind: "number", cell: (row) => deliveredShare(row, searchOf(row)) },
          { title: "Median time", kind: "number", cell: time(0.5) },
          { title: "95th percentile", kind: "number", cell: time(0.95) },
          {
            title: "Cost per text",
            kind: "number",
            cell: (row) => (row.cost_per_text ? all(row, money(row.cost_per_text)) : NOTHING),
          },
          { title: "Spend", kind: "number", cell: (row) => all(row, money(row.cost)) },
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

function deliveredShare(account: Account, within: Search): VNode {
  const { delivery_rate, unconfirmed, counts } = account;
  if (delivery_rate === null && unconfirmed > 0)
    return (
      <MessagesLink to={{ ...within, reason: "unconfirmed" }} amount={unconfirmed}>
        No receipts
      </MessagesLink>
    );
  return (
    <MessagesLink to={{ ...within, outcome: "delivered" }} amount={counts.delivered}>
      {deliveryRate(account)}
    </MessagesLink>
  );
}
