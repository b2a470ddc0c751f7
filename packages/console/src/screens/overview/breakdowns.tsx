import type { Overview } from "@textrail/client";
import { CircleCheck, Rows3 } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { count, country, duration, money, NOTHING, plural, words } from "../../lib/format.ts";
import { NONE, type Search } from "../../lib/message-search.ts";
import { Choice } from "../../ui/controls.tsx";
import { Card } from "../../ui/layout.tsx";
import { MessagesLink } from "../../ui/messages-link.tsx";
import { Bar } from "../../ui/signals.tsx";
import { Empty } from "../../ui/states.tsx";
import { Table } from "../../ui/table.tsx";
import { deliveryRate } from "./delivery-rate.ts";

const TOP_REASONS = 5;

export function Reasons({ overview: { reasons, since, until } }: { overview: Overview }): VNode {
  const most = Math.max(...reasons.map(({ messages }) => messages));
  const ranking = (some: Overview["reasons"]): VNode => (
    <ol class="ranking">
      {some.map(({ code, outcome, message, messages }) => (
        <li key={`${outcome} ${code}`}>
          <MessagesLink to={{ outcome, reason: code, since, until }} amount={messages}>
            {message}
          </MessagesLink>
          <b>{count(messages)}</b>
          <Bar share={messages / most} tone={outcome === "failed" ? "bad" : "warn"} />
        </li>
      ))}
    </ol>
  );
  return (
    <Card title="Why texts did not arrive" note="Failures first, then texts stopped on purpose">
      {reasons.length === 0 && <Empty icon={CircleCheck} title="Nothing failed in this period" />}
      {ranking(reasons.slice(0, TOP_REASONS))}
      {reasons.length > TOP_REASONS && (
        <details>
          <summary>{plural(reasons.length - TOP_REASONS, "more reason")}</summary>
          {ranking(reasons.slice(TOP_REASONS))}
        </details>
      )}
    </Card>
  );
}

export function Backlog({ overview: { backlog } }: { overview: Overview }): VNode {
  return (
    <Card title="Backlog" note="Not yet with a provider">
      <ul class="backlog">
        {backlog.map(({ priority, messages, oldest_wait_seconds: wait }) => (
          <li key={priority}>
            <div>
              <strong>{words(priority)}</strong>
              <p class="muted small">{wait > 0 ? `Oldest has waited ${duration(wait)}` : "No wait"}</p>
            </div>
            <span class="figure">
              <MessagesLink to={{ outcome: "waiting", priority }} amount={messages} />
            </span>
          </li>
        ))}
      </ul>
    </Card>
  );
}

const SPLITS = { provider: "Provider", sender: "Sender", country: "Country", carrier: "Carrier" };

type Split = Overview["splits"]["provider"][number];

export function Splits({ overview: { splits, totals, since, until } }: { overview: Overview }): VNode {
  const [by, setBy] = useState<keyof typeof SPLITS>("provider");
  const nameOf = (key: string | null): string => {
    if (key === null) return by === "carrier" ? "Not reported" : "Not sent";
    return by === "country" ? country(key) : key;
  };
  const searchOf = ({ key }: Split): Search => ({ [by]: key ?? NONE, since, until });
  const ending = (outcome: "failed" | "stopped") => (row: Split) =>
    row.counts[outcome] ? (
      <MessagesLink to={{ ...searchOf(row), outcome }} amount={row.counts[outcome]} />
    ) : (
      NOTHING
    );
  return (
    <Card
      title="Where texts go"
      aside={<Choice label="Split by" options={SPLITS} value={by} onChange={setBy} />}
    >
      {splits[by].length === 0 ? (
        <Empty icon={Rows3} title="No messages in this period" />
      ) : (
        <Table
          rows={splits[by]}
          keyOf={({ key }) => key ?? ""}
          columns={[
            { title: SPLITS[by], cell: ({ key }) => <strong>{nameOf(key)}</strong> },
            {
              title: "Share",
              kind: "wide",
              cell: ({ messages }) => <Bar share={messages / totals.messages} />,
            },
            {
              title: "Messages",
              kind: "number",
              cell: (row) => <MessagesLink to={searchOf(row)} amount={row.messages} />,
            },
            {
              title: "Delivered",
              kind: "number",
              cell: (row) => (
                <MessagesLink to={{ ...searchOf(row), outcome: "delivered" }} amount={row.counts.delivered}>
                  {deliveryRate(row)}
                </MessagesLink>
              ),
            },
            { title: "Failed", kind: "number", cell: ending("failed") },
            { title: "Suppressed or canceled", kind: "number", cell: ending("stopped") },
            {
              title: "Spend",
              kind: "number",
              cell: (row) => (
                <MessagesLink to={searchOf(row)} amount={row.messages}>
                  {money(row.cost)}
                </MessagesLink>
              ),
            },
          ]}
        />
      )}
    </Card>
  );
}
