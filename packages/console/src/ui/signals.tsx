import { CircleCheck, Clock, Info, type LucideIcon, OctagonAlert, TriangleAlert } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { words } from "../lib/format.ts";

export type Tone = "good" | "bad" | "warn" | "busy" | "plain";

const STATES: Record<Exclude<Tone, "plain">, readonly string[]> = {
  good: ["delivered", "healthy", "opted_in", "succeeded", "completed", "resolved"],
  bad: ["failed", "undelivered", "expired", "down", "silent", "opted_out", "firing", "unanswered"],
  warn: ["unknown", "suppressed", "failing", "slowed", "paused", "acknowledged"],
  busy: ["queued", "sending", "submitted", "sent", "running", "loading"],
};

export function toneOf(state: string): Tone {
  return (Object.entries(STATES).find(([, states]) => states.includes(state))?.[0] ?? "plain") as Tone;
}

export function Badge({ state, label = words(state) }: { state: string; label?: string }): VNode {
  return <span class={`badge ${toneOf(state)}`}>{label}</span>;
}

const ICONS: Record<Tone, LucideIcon> = {
  good: CircleCheck,
  bad: OctagonAlert,
  warn: TriangleAlert,
  busy: Clock,
  plain: Info,
};

interface CalloutProps {
  readonly tone: Tone;
  readonly title: string;
  readonly children?: ComponentChildren;
  readonly action?: ComponentChildren;
}

export function Callout({ tone, title, children, action }: CalloutProps): VNode {
  const Icon = ICONS[tone];
  return (
    <div class={`callout ${tone}`} role={tone === "bad" ? "alert" : undefined}>
      <Icon size={20} />
      <div class="grow">
        <strong>{title}</strong>
        {children && <p>{children}</p>}
      </div>
      {action && <div class="actions">{action}</div>}
    </div>
  );
}

/** A share from 0 to 1. The figure is always written beside it. */
export function Bar({ share, tone = "busy" }: { share: number; tone?: Tone }): VNode {
  return (
    <span class={`bar ${tone}`} aria-hidden="true">
      <span style={{ width: `${Math.min(1, share || 0) * 100}%` }} />
    </span>
  );
}
