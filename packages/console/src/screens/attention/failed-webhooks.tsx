import type { WebhookFailure } from "@textrail/client";
import type { VNode } from "preact";
import { plural } from "../../lib/format.ts";
import { usePaged } from "../../lib/live.ts";
import { Action } from "../../ui/controls.tsx";
import { Card, When } from "../../ui/layout.tsx";
import { AllClear, Pages } from "../../ui/states.tsx";
import { type Column, Table } from "../../ui/table.tsx";
import { WAITING } from "./lists.ts";

const COLUMNS: Column<WebhookFailure>[] = [
  { title: "Event", cell: ({ event_type }) => event_type },
  { title: "Endpoint", cell: ({ endpoint }) => <code>{endpoint}</code> },
  {
    title: "Last error",
    kind: "wide",
    cell: ({ last_error, tries }) => `${last_error}, after ${plural(tries, "attempt")}`,
  },
  { title: "Given up", kind: "number", cell: ({ failed_at }) => <When time={failed_at} /> },
  {
    title: "Actions",
    kind: "buttons",
    cell: ({ id }) => (
      <Action
        label="Retry"
        run={(api) => api.retryWebhookFailure(id)}
        done="The event will be posted again."
      />
    ),
  },
];

export function FailedWebhooks(): VNode {
  const paged = usePaged("webhooks", WAITING.webhooks);
  return (
    <Card title="Failed webhooks" note="Your endpoint did not take these events. Retry once it is back.">
      <Pages from={paged} empty={<AllClear>No failed webhooks.</AllClear>}>
        {(failures) => <Table rows={failures} keyOf={({ id }) => id} columns={COLUMNS} />}
      </Pages>
    </Card>
  );
}
