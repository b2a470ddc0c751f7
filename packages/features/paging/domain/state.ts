import type { ByKey, DomainEvent, Instant, Recorded } from "@textrail/domain";

export const ALERT_STATUSES = ["firing", "acknowledged", "resolved"] as const;

/** One of the alerts in a monitor's group. */
export interface Instance {
  /** A digest of its fingerprint. */
  readonly id: string;
  /** A digest of the address of the monitor that first told of it. */
  readonly source: string;
  readonly startAt: Instant | null;
  /** It joined after the last page. */
  readonly isNew?: true;
}

export interface EndedInstance extends Omit<Instance, "source"> {
  /** The monitor that said so, if that is known. */
  readonly source: string | null;
  readonly endAt: Instant;
}

/** What one monitor, or one pair, last said was firing. */
export interface Report {
  /** Null stands for any. */
  readonly source: string | null;
  readonly at: Instant;
  readonly instances: readonly Instance[];
  /** How many more may be firing, which the monitor or we left out. */
  readonly unlisted: number;
  /** Any that were left out had begun by then. Only a partial report has it. */
  readonly unlistedStartAt?: Instant;
}

/** The instances behind an alert. It is over once no report is left. */
export interface Group {
  readonly reports: readonly Report[];
  /** The latest first. */
  readonly ended: readonly EndedInstance[];
  /** Something has joined since the last page, though no instance may be marked as new. */
  readonly hasNews?: true;
  /** News waits, after this many pages about news in a row. */
  readonly pause?: { readonly pages: number; readonly untilAt: Instant };
  /** The alert is resolved, and its reports may be an echo. Any that still stands by then is none. */
  readonly reopenAt?: Instant;
}

/** What the notices of one group of alerts have shown. It holds no words of theirs. */
export interface Sighting {
  readonly count: number;
  /** Digests of the names of the alerts in the group. */
  readonly names: readonly string[];
  /** When the first and the last of them began, by the monitor's own account. */
  readonly firstStartAt: Instant | null;
  readonly lastStartAt: Instant | null;
  /** Missing for a caller's own notice, a digest, and what release 0.2.0 fired, which goes by the fields above. */
  readonly group?: Group | undefined;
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
  | DomainEvent<"alert.resolved", ByKey & Pick<Sighting, "group">>;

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
      return { ...alert, pages: [...alert.pages, { ...event.data, at }], isUnanswered: false };
    case "alert.unanswered":
      return { ...alert, isUnanswered: true };
    case "alert.acknowledged":
      return { ...alert, status: "acknowledged", acknowledged: { ...event.data, at } };
    case "alert.resolved":
      return {
        ...alert,
        status: "resolved",
        resolvedAt: at,
        ...(event.data.group && { group: event.data.group }),
      };
  }
}
