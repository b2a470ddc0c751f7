import type { Sender } from "@textrail/client";
import type { VNode } from "preact";
import { count, duration, exactClock, plural, words } from "../lib/format.ts";
import { readAll, useLive } from "../lib/live.ts";
import { useSession } from "../lib/session.ts";
import { Action } from "../ui/controls.tsx";
import { Card, Facts, Screen } from "../ui/layout.tsx";
import { MessagesLink } from "../ui/messages-link.tsx";
import { Badge, Bar } from "../ui/signals.tsx";
import { Loaded } from "../ui/states.tsx";
import { AddSender, ChangeSender } from "./sender-form.tsx";

export function SendersScreen(): VNode {
  const live = useLive("senders", (api) => readAll(api.listSenders()));
  return (
    <Screen
      title="Senders"
      note="Texts leave from the lowest tier that is usable, and fail over to the next."
      aside={live.data && <AddSender accounts={[...new Set(live.data.map(({ account }) => account))]} />}
    >
      <Loaded from={live}>
        {(senders) => (
          <div class="columns tiles">
            {senders.map((sender) => (
              <SenderCard key={sender.id} sender={sender} />
            ))}
          </div>
        )}
      </Loaded>
    </Screen>
  );
}

function SenderCard({ sender }: { sender: Sender }): VNode {
  const { href } = useSession();
  const { id, rate, allowed_rate: allowed, backlog } = sender;
  return (
    <Card
      title={id}
      note={`${sender.from} · ${words(sender.type)} · Tier ${sender.tier}${sender.weight === null ? "" : ` · Weight ${sender.weight}`}`}
      aside={<Badge state={sender.health} />}
    >
      <div class="stack">
        <p>
          <span class="figure">{count(sender.rate_in_use)}</span>
          <span class="muted"> of {count(rate)} segments a second</span>
        </p>
        <Bar share={sender.rate_in_use / rate} />
      </div>
      <Facts
        of={[
          ["Slowed to", allowed < rate && `${count(allowed)} a second, at the provider's request`],
          [
            "Backlog",
            backlog > 0 ? (
              <MessagesLink
                key="due"
                to={{ due_for: id }}
                amount={backlog}
              >{`${count(backlog)}${backlog >= 1000 ? "+" : ""} due, oldest ${duration(sender.oldest_wait_seconds)}`}</MessagesLink>
            ) : (
              "None"
            ),
          ],
          [`${words(sender.provider)} account`, sender.account],
          ["Sender's breaker", describeBreaker(sender.breaker)],
          ["Account's breaker", describeBreaker(sender.account_breaker)],
        ]}
      />
      <div class="actions">
        <a class="button" href={href("messages", "", { sender: id })}>
          See its texts
        </a>
        {!["healthy", "silent"].includes(sender.health) && (
          <Action
            key="resume"
            label="Resume"
            isPrimary
            run={(api) => api.resumeSender(id)}
            done={`Resumed ${id}.`}
          />
        )}
        {!sender.paused && (
          <Action
            key="pause"
            label="Pause"
            confirm={[
              `Pause ${id}?`,
              "Its texts move to another sender where one can carry them. The rest wait until you resume it.",
            ]}
            run={(api) => api.pauseSender(id)}
            done={`Paused ${id}.`}
          />
        )}
        {sender.source === "api" && <ChangeSender sender={sender} />}
        {sender.source === "api" && (
          <Action
            label="Remove"
            confirm={[
              `Remove ${id}?`,
              "Its texts move to another sender where one can carry them. The rest wait until you add one.",
            ]}
            run={(api) => api.deleteSender(id)}
            done={`Removed ${id}.`}
          />
        )}
      </div>
    </Card>
  );
}

function describeBreaker({ state, since, cause, recent_failures: failures }: Sender["breaker"]): string {
  const position = state === "open" && since ? `Open since ${exactClock(since)}, probing` : "Closed";
  const summary = failures > 0 ? `${position}; ${plural(failures, "recent failure")}` : position;
  return cause ? `${summary}. ${cause}` : summary;
}
