import type { HistoryEvent, Inbound, Message } from "@textrail/client";
import type { VNode } from "preact";
import { words } from "../../lib/format.ts";
import { usePaged } from "../../lib/live.ts";
import { useSession } from "../../lib/session.ts";
import { Action } from "../../ui/controls.tsx";
import { Card, Screen, When } from "../../ui/layout.tsx";
import { AllClear, Pages } from "../../ui/states.tsx";
import { type Column, Table } from "../../ui/table.tsx";
import { type Telling, Timeline } from "../../ui/timeline.tsx";
import { MessageActions } from "../message/actions.tsx";
import { MessageTable } from "../message/table.tsx";
import { ERASED } from "../message/wording.ts";
import { DeadLetters } from "./dead-letters.tsx";
import { FailedWebhooks } from "./failed-webhooks.tsx";
import { WAITING } from "./lists.ts";
import { SettleAll } from "./settle.tsx";

export function AttentionScreen(): VNode {
  return (
    <Screen
      title="Needs attention"
      note="What Textrail will not decide alone. Each action is recorded with your key's name."
    >
      <UnknownMessages />
      <PossibleOptOuts />
      <DeadLetters />
      <FailedWebhooks />
      <RecentActions />
    </Screen>
  );
}

const DECISION: Column<Message> = {
  title: "Actions",
  kind: "buttons",
  cell: (message) => <MessageActions message={message} />,
};

function UnknownMessages(): VNode {
  const paged = usePaged("unknown", WAITING.unknown);
  return (
    <Card
      title="Unknown outcomes"
      note="The provider's reply was lost, so these may or may not have been sent."
      aside={Boolean(paged.data?.data.length) && <SettleAll />}
    >
      <Pages from={paged} empty={<AllClear>Every message is accounted for.</AllClear>}>
        {(messages) => <MessageTable messages={messages} more={DECISION} />}
      </Pages>
    </Card>
  );
}

function PossibleOptOuts(): VNode {
  const { href } = useSession();
  const paged = usePaged("opt-outs", WAITING.optOuts);
  const columns: Column<Inbound>[] = [
    { title: "From", cell: ({ from }) => (from ? <a href={href("contacts", from)}>{from}</a> : "Erased") },
    { title: "Text", kind: "wide", cell: ({ body }) => <p dir="auto">{body ?? ERASED}</p> },
    { title: "Received", kind: "number", cell: ({ received_at }) => <When time={received_at} /> },
    {
      title: "Actions",
      kind: "buttons",
      cell: ({ id }) => (
        <div class="actions">
          <Action
            label="Confirm opt-out"
            confirm={[
              "Opt this person out?",
              "They get no more texts, and those that wait for them are stopped.",
            ]}
            run={(api) => api.confirmOptOut(id)}
            done="The person is opted out."
          />
          <Action label="Dismiss" run={(api) => api.dismissOptOut(id)} done="Dismissed: it is no opt-out." />
        </div>
      ),
    },
  ];
  return (
    <Card title="Possible opt-outs" note="These replies might mean stop. Texts go on until you confirm.">
      <Pages from={paged} empty={<AllClear>No replies to review.</AllClear>}>
        {(texts) => <Table rows={texts} keyOf={({ id }) => id} columns={columns} />}
      </Pages>
    </Card>
  );
}

function RecentActions(): VNode {
  const paged = usePaged("actions", (api) => api.listActions({ limit: 10 }));
  return (
    <Card title="Recent actions" note="Those on a message or a contact are in its own timeline.">
      <Pages from={paged} empty={<p class="muted">Nobody has changed, paused or retried anything.</p>}>
        {(events) => <Timeline events={events} tell={tellAction} />}
      </Pages>
    </Card>
  );
}

function tellAction({ type, data: { key: _key, ...facts } }: HistoryEvent): Telling {
  const said = Object.entries(facts).map(([name, value]) =>
    typeof value !== "string" || name === "expires_at" ? `${words(name)}: ${value ?? "none"}` : value,
  );
  return { title: words(type.replace("action.", "")), detail: said.join(" · ") };
}
