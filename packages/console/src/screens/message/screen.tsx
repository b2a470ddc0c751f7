import type { Message } from "@textrail/client";
import type { VNode } from "preact";
import { moment, money, plural, words } from "../../lib/format.ts";
import { readAll, useLive } from "../../lib/live.ts";
import type { Query } from "../../lib/route.ts";
import { useSession } from "../../lib/session.ts";
import { Card, Facts, Screen } from "../../ui/layout.tsx";
import { Badge, Callout, toneOf } from "../../ui/signals.tsx";
import { Loaded } from "../../ui/states.tsx";
import { Timeline } from "../../ui/timeline.tsx";
import { MessageActions } from "./actions.tsx";
import { tellEvent } from "./story.ts";
import { adviceFor, CHANNELS, STATUS_MEANINGS, textOf } from "./wording.ts";

export function MessageScreen({ id }: { id: string }): VNode {
  const live = useLive(id, (api) => Promise.all([api.getMessage(id), readAll(api.listMessageEvents(id))]));
  const known = live.data?.[0];
  return (
    <Screen
      title={known?.to ? `Message to ${known.to}` : "Message"}
      note={<code>{id}</code>}
      aside={known && <Badge state={known.status} />}
    >
      <Loaded from={live}>
        {([message, events]) => (
          <>
            <Answer message={message} />
            <div class="columns leading top">
              <Card title="Timeline">
                <Timeline events={events} tell={(event) => tellEvent(event, events, message)} />
              </Card>
              <div class="stack roomy">
                <Details message={message} />
                <Attempts message={message} />
                {message.fallback.length > 0 && <Fallback message={message} />}
              </div>
            </div>
          </>
        )}
      </Loaded>
    </Screen>
  );
}

/** Why it did or did not arrive, and what to do now. */
function Answer({ message }: { message: Message }): VNode {
  const { status, reason, next_attempt_at: nextAt } = message;
  const rescue = message.fallback.find((step) => step.status === "succeeded");
  return (
    <Callout
      tone={toneOf(status)}
      title={reason?.message ?? STATUS_MEANINGS[status]}
      action={<MessageActions message={message} />}
    >
      {rescue && `${CHANNELS[rescue.channel]} fallback succeeded. `}
      {nextAt ? `The next attempt is due from ${moment(nextAt)}.` : adviceFor(message)}
    </Callout>
  );
}

function Details({ message }: { message: Message }): VNode {
  const { href } = useSession();
  const { to, cost } = message;
  const alike = (search: Query, text: string): VNode => <a href={href("messages", "", search)}>{text}</a>;
  return (
    <Card title="Text" aside={to && <a href={href("contacts", to)}>Consent and conversation</a>}>
      <p class="bubble outgoing" dir="auto">
        {textOf(message)}
      </p>
      <Facts
        of={[
          ["From", message.from],
          ["Kind", `${words(message.priority)}, ${message.category}`],
          [
            "Size",
            `${plural(message.segments, "segment")}, ${message.encoding === "gsm7" ? "GSM-7" : "UCS-2"}`,
          ],
          ["Cost", `${money(cost)}${cost.estimated ? ", estimated" : ""}`],
          ["Media", message.media_urls.join("\n")],
          ["Campaign", message.campaign && alike({ campaign: message.campaign }, message.campaign)],
          [
            "Template",
            message.template &&
              [message.template, message.template_version].filter(Boolean).join(", version "),
          ],
          [
            "Key",
            message.key && alike({ key: message.key }, `${message.key}${message.test ? " (test)" : ""}`),
          ],
          ...Object.entries(message.metadata).map(
            ([name, value]) =>
              [`metadata.${name}`, value && alike({ [`metadata.${name}`]: value }, value)] as const,
          ),
        ]}
      />
    </Card>
  );
}

function Attempts({ message }: { message: Message }): VNode {
  return (
    <>
      {message.attempts.map((attempt) => (
        <Card
          key={attempt.number}
          title={`Attempt ${attempt.number}`}
          aside={<Badge state={attempt.status} />}
        >
          <Facts
            of={[
              ["Through", `${attempt.sender}, at ${words(attempt.provider)}`],
              ["Provider's id", attempt.provider_id && <code>{attempt.provider_id}</code>],
              ["Provider's code", attempt.reason?.provider_code],
              ["Carrier", attempt.carrier],
            ]}
          />
        </Card>
      ))}
    </>
  );
}

function Fallback({ message }: { message: Message }): VNode {
  return (
    <Card title="Fallback" note="Tried in order until one succeeds">
      <Facts
        of={message.fallback.map(({ channel, status, cause, to }, index) => [
          `${index + 1}. ${CHANNELS[channel]}${to ? ` to ${to}` : ""}`,
          <Badge key={channel} state={status} label={words(cause ? `${status}: ${cause}` : status)} />,
        ])}
      />
    </Card>
  );
}
