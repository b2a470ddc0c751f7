import type { VNode } from "preact";
import { count, country, moment } from "../lib/format.ts";
import { useLive } from "../lib/live.ts";
import type { Search } from "../lib/message-search.ts";
import { Action } from "../ui/controls.tsx";
import { Card, Screen } from "../ui/layout.tsx";
import { MessagesLink } from "../ui/messages-link.tsx";
import { Bar, Callout } from "../ui/signals.tsx";
import { Loaded } from "../ui/states.tsx";
import { type Column, Table } from "../ui/table.tsx";

interface Row {
  readonly name: string;
  readonly search: Search;
  readonly started: number;
  readonly approved: number;
}

export function CodesScreen(): VNode {
  const live = useLive("codes", (api) => api.getVerificationStats(), 5000);
  return (
    <Screen
      title="One-time codes"
      note="The last hour. Where few codes are approved, they are not arriving, or someone is pumping texts."
    >
      <Loaded from={live}>
        {({ countries, prefixes, paused, since }) => (
          <>
            {paused.map(({ prefix, until }) => (
              <Callout
                key={prefix}
                tone="warn"
                title={`${prefix}… gets no codes until ${moment(until)}.`}
                action={
                  <Action
                    label="Resume"
                    run={(api) => api.resumePrefix(prefix)}
                    done={`Resumed ${prefix}.`}
                  />
                }
              />
            ))}
            <Shares
              title="Country"
              rows={countries.map((row) => ({
                ...row,
                name: country(row.country),
                search: { country: row.country, since },
              }))}
            />
            <Shares
              title="Prefix"
              rows={prefixes.map((row) => ({
                ...row,
                name: `${row.prefix}…`,
                search: { code_prefix: row.prefix, since },
              }))}
            />
          </>
        )}
      </Loaded>
    </Screen>
  );
}

function Shares({ title, rows }: { title: string; rows: readonly Row[] }): VNode {
  const columns: Column<Row>[] = [
    { title, cell: ({ name }) => name },
    {
      title: "Started",
      kind: "number",
      cell: ({ started, search }) => <MessagesLink to={{ ...search, codes: "started" }} amount={started} />,
    },
    {
      title: "Approved",
      kind: "number",
      cell: ({ started, approved, search }) => (
        <MessagesLink
          to={{ ...search, codes: "approved" }}
          amount={approved}
        >{`${count(approved)} (${Math.floor((100 * approved) / started)}%)`}</MessagesLink>
      ),
    },
    {
      title: "Share approved",
      kind: "wide",
      cell: ({ started, approved }) => <Bar share={approved / started} />,
    },
  ];
  return (
    <Card title={`By ${title.toLowerCase()}`}>
      {rows.length > 0 ? (
        <Table rows={rows} keyOf={({ name }) => name} columns={columns} />
      ) : (
        <p class="muted">No code was asked for.</p>
      )}
    </Card>
  );
}
