import type { DeadLetter } from "@textrail/client";
import type { VNode } from "preact";
import { usePaged } from "../../lib/live.ts";
import { hrefOf } from "../../lib/route.ts";
import { Action } from "../../ui/controls.tsx";
import { Card, When } from "../../ui/layout.tsx";
import { AllClear, Pages } from "../../ui/states.tsx";
import { type Column, Table } from "../../ui/table.tsx";
import { WAITING } from "./lists.ts";

const COLUMNS: Column<DeadLetter>[] = [
  {
    title: "Work",
    cell: ({ tenant, event, job }) => {
      const [label, about] = job ? [job.id, job.id] : [event?.type ?? "Unreadable record", event?.stream];
      if (!tenant || !about?.startsWith("msg_") || job?.queue === "calls") return label;
      return <a href={hrefOf([event?.tenant ?? tenant, "messages", about])}>{label}</a>;
    },
  },
  { title: "Tenant", cell: ({ tenant }) => tenant ?? "None" },
  { title: "From", cell: ({ topic, job }) => <code>{job?.queue ?? topic}</code> },
  { title: "Error", kind: "wide", cell: ({ error }) => error },
  { title: "When", kind: "number", cell: ({ created_at }) => <When time={created_at} /> },
  {
    title: "Actions",
    kind: "buttons",
    cell: ({ id, event, job }) => (
      <div class="actions">
        {(event || job) && (
          <Action
            label="Retry"
            run={(api) => api.retryDeadLetter(id)}
            done={job ? "The job is back in its queue." : "The event is back on its topic."}
          />
        )}
        <Action
          label="Dismiss"
          confirm={["Discard this record?", "The work that it stood for is not done."]}
          run={(api) => api.dismissDeadLetter(id)}
          done="Discarded the record."
        />
      </div>
    ),
  },
];

export function DeadLetters(): VNode {
  const paged = usePaged("dead letters", WAITING.deadLetters);
  return (
    <Card
      title="Dead letters"
      note="A service could not handle these events and jobs. Retry once the cause is mended."
    >
      <Pages from={paged} empty={<AllClear>No dead letters.</AllClear>}>
        {(letters) => <Table rows={letters} keyOf={({ id }) => id} columns={COLUMNS} />}
      </Pages>
    </Card>
  );
}
