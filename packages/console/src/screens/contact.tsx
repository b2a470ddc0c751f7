import type { Contact, Inbound, LedgerEntry, Message, PhoneCall } from "@textrail/client";
import { MessagesSquare, PhoneIncoming, PhoneOutgoing, ScrollText } from "lucide-preact";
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
      api.listCalls({ phone, limit: SHOWN }).page(),
    ]),
  );
  return (
    <Screen title={live.data?.[0].phone ?? phone} note="Consent and conversation">
      <Loaded from={live}>
        {([contact, ledger, sent, received, calls]) => (
          <>
            <Callout tone={toneOf(contact.consent)} title={CONSENTS[contact.consent][0]}>
              {CONSENTS[contact.consent][1]}
            </Callout>
            <div class="columns leading top">
              <Conversation entries={[...sent.data, ...received.data, ...calls.data]} />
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

type Entry = Message | Inbound | PhoneCall;

const timeOf = (entry: Entry): string => ("received_at" in entry ? entry.received_at : entry.created_at);

function Conversation({ entries }: { entries: readonly Entry[] }): VNode {
  const latest = entries
    .toSorted((first, second) => timeOf(first).localeCompare(timeOf(second)))
    .slice(-SHOWN);
  return (
    <Card title="Conversation" note={entries.length >= SHOWN && `The latest ${SHOWN} texts and calls`}>
      {entries.length === 0 && <Empty icon={MessagesSquare} title="No texts to or from this number" />}
      <ol class="conversation">
        {latest.map((entry) => (
          <li key={entry.id}>
            {"decision" in entry ? <CallEntry call={entry} /> : <TextEntry text={entry} />}
          </li>
        ))}
      </ol>
    </Card>
  );
}

function TextEntry({ text }: { text: Message | Inbound }): VNode {
  const { href } = useSession();
  return (
    <>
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
    </>
  );
}

function CallEntry({ call }: { call: PhoneCall }): VNode {
  const { direction, reason, result, seconds, cause, sip_code } = call;
  const isInbound = direction === "inbound";
  const Icon = isInbound ? PhoneIncoming : PhoneOutgoing;
  const outcome = reason ? `Refused: ${words(reason).toLowerCase()}` : words(result ?? "in_progress");
  const details = [
    seconds && `${seconds} s`,
    cause && cause !== result && words(cause),
    sip_code && `SIP ${sip_code}`,
  ];
  return (
    <>
      <p class={isInbound ? "bubble call" : "bubble call outgoing"}>
        <Icon size={16} aria-hidden />
        {isInbound ? "They called" : "An agent called"}
        {call.forwarded_to && `, and were forwarded to ${call.forwarded_to}`}
      </p>
      <div class="actions small">
        <Badge
          state={reason ? "suppressed" : result === "answered" ? "delivered" : "plain"}
          label={outcome}
        />
        <span class="muted">{details.filter(Boolean).join(" · ")}</span>
        <When time={call.created_at} />
      </div>
    </>
  );
}

function tellEntry({ type, data, evidence }: LedgerEntry): Telling {
  const name = type.slice(type.indexOf(".") + 1);
  const { source, cause, daily_limit, line_type, time_unchecked } = data;
  const facts = Object.entries({ source, cause, daily_limit, line_type, time_unchecked, ...evidence }).filter(
    ([, value]) => value !== undefined,
  );
  return {
    title: words(name),
    detail: facts.map(([label, value]) => `${words(label)}: ${value ?? "default"}`).join("\n"),
    tone: toneOf(name),
  };
}
