import type { HistoryEvent } from "@textrail/client";
import type { VNode } from "preact";
import { day, exactClock } from "../lib/format.ts";
import type { Tone } from "./signals.tsx";

export interface Telling {
  readonly title: string;
  readonly detail?: string | undefined;
  readonly tone?: Tone;
}

interface TimelineProps<Event> {
  readonly events: readonly Event[];
  readonly tell: (event: Event) => Telling;
}

export function Timeline<Event extends HistoryEvent>({ events, tell }: TimelineProps<Event>): VNode {
  return (
    <ol class="timeline">
      {events.map((event) => {
        const { title, detail, tone = "plain" } = tell(event);
        const { id, occurred_at: at, data } = event;
        return (
          <li key={id} class={tone}>
            <div class="grow">
              <strong>{title}</strong>
              {typeof data.key === "string" && <span class="muted"> by {data.key}</span>}
              {detail && <p class="muted">{detail}</p>}
            </div>
            <time class="muted small" dateTime={at} title={at}>
              {day(at)}, {exactClock(at)}
            </time>
          </li>
        );
      })}
    </ol>
  );
}
