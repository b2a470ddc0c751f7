import type { Message } from "@textrail/client";
import type { VNode } from "preact";
import { useSession } from "../../lib/session.ts";
import { When } from "../../ui/layout.tsx";
import { Badge } from "../../ui/signals.tsx";
import { type Column, Table } from "../../ui/table.tsx";
import { SEARCH_RESULTS, textOf } from "./wording.ts";

export function MessageTable(props: { messages: readonly Message[]; more?: Column<Message> }): VNode {
  const { href } = useSession();
  const columns: Column<Message>[] = [
    { title: "To", cell: ({ id, to }) => <a href={href("messages", id)}>{to ?? "Erased"}</a> },
    { title: "Status", cell: ({ status }) => <Badge state={status} /> },
    {
      title: "Text",
      kind: "wide",
      cell: ({ body, sensitive, reason, search }) => (
        <>
          <p class="excerpt" dir="auto">
            {textOf({ body, sensitive })}
          </p>
          {reason && <p class="muted small">{reason.message}</p>}
          {search && (
            <p class="muted small" title={SEARCH_RESULTS[search].advice}>
              {SEARCH_RESULTS[search].label}
            </p>
          )}
        </>
      ),
    },
    { title: "Accepted", kind: "number", cell: ({ created_at }) => <When time={created_at} /> },
  ];
  return (
    <Table
      rows={props.messages}
      keyOf={({ id }) => id}
      columns={props.more ? [...columns, props.more] : columns}
    />
  );
}
