import type { DomainEvent, Recorded } from "../events.ts";
import type { ByKey } from "../message/events.ts";
import type { Instant } from "../time.ts";

export const ALERT_STATUSES = ["firing", "acknowledged", "resolved"] as const;

/** What the notices of one group of alerts have shown. It holds no words of theirs. */
export interface Sighting {
  readonly count: number;
  /** Digests of the names of the alerts in the group. */
  readonly names: readonly string[];
  /** When the first and the last of them began, by the monitor's own account. */
  readonly firstStartAt: Instant | null;
  readonly lastStartAt: Instant | null;
}

export interface Firing extends Sighting, ByKey {
  readonly list: string;
  /** What people type in their replies. */
  readonly number: number;
  /** The same for every notice of one thing. A digest's is its list's. */
  readonly keyDigest: string;
  readonly pageAt: Instant;
  /** It stands for the alerts of a storm, and is paged in their place. */
  readonly isDigest?: true | undefined;
  /** The digest that stands for it. */
  readonly digestId?: string | undefined;
}

export interface Paging {
  readonly contactId: string;
  /** Null when no sender could take a text to this member. */
  readonly messageId: string | null;
}

export interface Acknowledger extends ByKey {
  readonly contactId?: string | undefined;
}

export type AlertEvent =
  | DomainEvent<"alert.fired", Firing>
  | DomainEvent<"alert.updated", Sighting>
  | DomainEvent<"alert.paged", Paging>
  | DomainEvent<"alert.unanswered">
  | DomainEvent<"alert.acknowledged", Acknowledger>
  | DomainEvent<"alert.resolved", ByKey>;

export interface Alert extends Firing {
  readonly id: string;
  readonly tenant: string;
  readonly seq: number;
  readonly status: (typeof ALERT_STATUSES)[number];
  readonly firedAt: Instant;
  readonly updatedAt: Instant;
  readonly pages: readonly (Paging & { readonly at: Instant })[];
  /** Nobody is left to page. */
  readonly isUnanswered: boolean;
  readonly acknowledged?: Acknowledger & { readonly at: Instant };
  readonly resolvedAt?: Instant;
}

/** An alert that fires again begins afresh, under the same number. */
export function evolveAlert(known: Alert | undefined, event: Recorded<AlertEvent>): Alert {
  const { stream: id, tenant, seq, at } = event;
  if (event.type === "alert.fired")
    return {
      id,
      tenant,
      seq,
      status: "firing",
      firedAt: at,
      updatedAt: at,
      pages: [],
      isUnanswered: false,
      ...event.data,
    };
  if (!known) throw new Error(`Stream ${id} does not begin with alert.fired`);
  const alert = { ...known, seq, updatedAt: at };
  switch (event.type) {
    case "alert.updated":
      return { ...alert, ...event.data };
    case "alert.paged":
      return { ...alert, pages: [...alert.pages, { ...event.data, at }] };
    case "alert.unanswered":
      return { ...alert, isUnanswered: true };
    case "alert.acknowledged":
      return { ...alert, status: "acknowledged", acknowledged: { ...event.data, at } };
    case "alert.resolved":
      return { ...alert, status: "resolved", resolvedAt: at };
  }
}
