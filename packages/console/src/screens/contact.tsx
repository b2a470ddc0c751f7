import type { Contact, Inbound, LedgerEntry, Message } from "@textrail/client";
import { MessagesSquare, ScrollText } from "lucide-preact";
import type { VNode } from "preact";
import { plural, words } from "../lib/format.ts";
import { readAll, useLive } from "../lib/live.ts";
import { useSession } from "../lib/session.ts";
import { Card, Facts, Screen, When } from "../ui/layout.tsx";
import { Badge, Callout, toneOf } from "../ui/signals.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { type Telling, Timeline } from "../ui/timeline.tsx";
import { textOf } from "./message/wording.ts";

const SHOWN = 50;

const CONSENTS: Record<Contact["consent"], readonly [title: string, meaning: string]> = {
  none: ["No consent is recorded.", "They have neither opted in nor opted out."],
  opted_in: ["This person has opted in.", "They may be texted."],
  opted_out: [
    "This person has opted out.",
    "Nothing is sent to them until they text START, or opt in again.",
  ],
};

export function ContactScreen({ phone }: { phone: string }): VNode {
  const live = useLive(phone, (api) =>
    Promise.all([
      api.getContact(phone),
      readAll(api.listContactEvents(phone)),
      api.listMessages({ to: phone, limit: SHOWN }).page(),
      api.listInbound({ from: phone, limit: SHOWN }).page(),
    ]),
  );
  return (
    <Screen title={live.data?.[0].phone ?? phone} note="Consent and conversation">
      <Loaded from={live}>
        {([contact, ledger, sent, received]) => (
          <>
            <Callout tone={toneOf(contact.consent)} title={CONSENTS[contact.consent][0]}>
              {CONSENTS[contact.consent][1]}
            </Callout>
            <div class="columns leading top">
              <Conversation texts={[...sent.data, ...received.data]} />
              <Card title="Consent ledger">
                <Facts
                  of={[
                    ["Reachable", contact.reachable ? "Yes" : "No: earlier texts could not be received"],
                    ["Sent today", contact.sent_today],
                    ["Daily limit", contact.daily_limit ?? "None"],
                  ]}
                />
                {ledger.length > 0 ? (
                  <Timeline events={ledger} tell={tellEntry} />
                ) : (
                  <Empty icon={ScrollText} title="No changes yet" />
                )}
              </Card>
            </div>
          </>
        )}
      </Loaded>
    </Screen>
  );
}

const timeOf = (text: Message | Inbound): string =>
  "received_at" in text ? text.received_at : text.created_at;

function Conversation({ texts }: { texts: readonly (Message | Inbound)[] }): VNode {
  const { href } = useSession();
  const latest = texts.toSorted((first, second) => timeOf(first).localeCompare(timeOf(second))).slice(-SHOWN);
  return (
    <Card title="Conversation" note={texts.length >= SHOWN && `The latest ${SHOWN} texts`}>
      {texts.length === 0 && <Empty icon={MessagesSquare} title="No texts to or from this number" />}
      <ol class="conversation">
        {latest.map((text) => (
          <li key={text.id}>
            <p class={"status" in text ? "bubble outgoing" : "bubble"} dir="auto">
              {textOf(text)}
            </p>
            <div class="actions small">
              {"status" in text ? (
                <a href={href("messages", text.id)}>{text.reason?.message ?? words(text.status)}</a>
              ) : (
                text.review === "pending" && <Badge state="unknown" label="Possible opt-out" />
              )}
              {text.media_urls.length > 0 && (
                <span class="muted">{plural(text.media_urls.length, "attachment")}</span>
              )}
              <When time={timeOf(text)} />
            </div>
          </li>
        ))}
      </ol>
    </Card>
  );
}

function tellEntry({ type, data, evidence }: LedgerEntry): Telling {
  const name = type.slice(type.indexOf(".") + 1);
  const { source, cause, daily_limit, time_unchecked } = data;
  const facts = Object.entries({ source, cause, daily_limit, time_unchecked, ...evidence }).filter(
    ([, value]) => value !== undefined,
  );
  return {
    title: words(name),
    detail: facts.map(([label, value]) => `${words(label)}: ${value ?? "default"}`).join("\n"),
    tone: toneOf(name),
  };
}
