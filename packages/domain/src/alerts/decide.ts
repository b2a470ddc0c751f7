import { allowedPhone, InvalidRequest } from "../message/draft.ts";
import type { Message } from "../message/state.ts";
import { isFinal } from "../message/status.ts";
import type { PagingList, PhonePolicy } from "../policy.ts";
import { DAY, type Instant, MINUTE, SECOND } from "../time.ts";
import { MAX_NAMES, type Notice } from "./notice.ts";
import type { Acknowledger, Alert, AlertEvent, Firing, Paging, Sighting } from "./state.ts";

export const MAX_MEMBERS = 50;
/** More than `digest_after` alerts within this time are a storm. */
export const STORM_MS = 5 * MINUTE;
const MAX_IN_DIGEST = 500;
/** The second of a pair of Alertmanagers sends 15 seconds after the first. */
const ECHO_MS = MINUTE;
/** The two may also disagree a little on when an alert began. */
const START_SLACK_MS = 10 * SECOND;
/** A caller may never say that something is over, and its next incident must not be taken for a repeat. */
const PAGE_AGAIN_MS = DAY;

/** Throws {@link InvalidRequest} unless the tenant may text each of them. */
export function resolveMembers(typed: readonly string[], policy: PhonePolicy): string[] {
  const members = typed.map((each, index) => allowedPhone(each, `members.${index}`, policy).e164);
  const repeat = members.findIndex((member, index) => members.indexOf(member) < index);
  if (repeat >= 0)
    throw new InvalidRequest("invalid_field", `members.${repeat}`, "This number is in the list twice.");
  return members;
}

/** What a notice means for the latest alert with its key. `fire` pages; an `update` does not. */
export function judgeNotice(
  notice: Notice,
  latest: Alert | undefined,
  list: PagingList,
  now: Instant,
): "ignore" | "fire" | "update" | "resolve" {
  const { firstStartAt, lastStartAt } = notice;
  if (notice.status === "resolved") {
    const isOfEarlier = lastStartAt !== null && lastStartAt + START_SLACK_MS < (latest?.firstStartAt ?? 0);
    return !latest || latest.status === "resolved" || isOfEarlier ? "ignore" : "resolve";
  }
  if (!latest) return "fire";
  if (latest.resolvedAt !== undefined) {
    const isEcho =
      lastStartAt !== null && lastStartAt <= (latest.lastStartAt ?? 0) && now - latest.resolvedAt < ECHO_MS;
    return isEcho ? "ignore" : "fire";
  }

  const isNewIncident =
    (firstStartAt ?? 0) > Math.max((latest.lastStartAt ?? 0) + START_SLACK_MS, latest.firedAt);
  const hasNewName =
    latest.names.length < MAX_NAMES && notice.names.some((name) => !latest.names.includes(name));
  const isEscalating =
    latest.status === "firing" &&
    !latest.isUnanswered &&
    !latest.digestId &&
    Boolean(list.escalate_after_seconds);
  if ((isNewIncident || hasNewName || now - latest.firedAt > PAGE_AGAIN_MS) && !isEscalating) return "fire";
  return JSON.stringify(joinSightings(latest, notice)) === JSON.stringify(joinSightings(latest, latest))
    ? "ignore"
    : "update";
}

/** Names are only ever added, so that two Alertmanagers whose groups differ do not page by turns. */
function joinSightings(known: Sighting | undefined, { count, ...seen }: Sighting): Sighting {
  const starts = [known, seen].flatMap((each) => [each?.firstStartAt ?? [], each?.lastStartAt ?? []]).flat();
  return {
    count,
    names: [...new Set([...(known?.names ?? []), ...seen.names])].slice(0, MAX_NAMES),
    firstStartAt: starts.length > 0 ? Math.min(...starts) : null,
    lastStartAt: starts.length > 0 ? Math.max(...starts) : null,
  };
}

/** `open` is the alert that fires again, if any. */
export function decideFire(
  open: Alert | undefined,
  seen: Sighting,
  firing: Omit<Firing, keyof Sighting>,
): AlertEvent[] {
  return [{ type: "alert.fired", data: { ...firing, ...joinSightings(open, seen) } }];
}

export function decideUpdate(alert: Alert, seen: Sighting): AlertEvent[] {
  return [{ type: "alert.updated", data: joinSightings(alert, seen) }];
}

export function isGathering(digest: Alert | undefined, now: Instant): digest is Alert {
  return digest?.status === "firing" && digest.pageAt > now && digest.count < MAX_IN_DIGEST;
}

export function decideAcknowledge({ status }: Alert, by: Acknowledger): AlertEvent[] {
  return status === "firing" ? [{ type: "alert.acknowledged", data: by }] : [];
}

export function decideResolve({ status }: Alert, key: string | undefined): AlertEvent[] {
  return status === "resolved" ? [] : [{ type: "alert.resolved", data: { key } }];
}

export function decidePaged(paging: Paging): AlertEvent[] {
  return [{ type: "alert.paged", data: paging }];
}

/** It has ended, and did not reach its recipient. */
export function hasMissed({ status }: Message): boolean {
  return isFinal(status) && status !== "delivered";
}

type PagingMove =
  | { readonly need: "page"; readonly contactIds: readonly string[] }
  | { readonly need: "record"; readonly events: AlertEvent[] }
  | { readonly need: "wait"; readonly until: Instant | null };

/** What an alert needs next. `members` are the list's contacts, and `missed` says whether a page's text has failed. */
export function nextPaging(
  alert: Alert,
  members: readonly string[],
  escalateSeconds: number | null | undefined,
  missed: (page: Paging) => boolean,
  now: Instant,
): PagingMove {
  const { pages, pageAt } = alert;
  if (alert.status !== "firing" || alert.isUnanswered || alert.digestId) return { need: "wait", until: null };
  if (pageAt > now) return { need: "wait", until: pageAt };
  const unpaged = members.filter((member) => !pages.some(({ contactId }) => contactId === member));
  const last = pages.at(-1);
  if (!escalateSeconds && last && !pages.every(missed)) return { need: "wait", until: null };
  const dueAt = escalateSeconds && last && !missed(last) ? last.at + escalateSeconds * SECOND : now;
  if (dueAt > now) return { need: "wait", until: dueAt };
  if (unpaged.length > 0)
    return { need: "page", contactIds: escalateSeconds ? unpaged.slice(0, 1) : unpaged };
  return { need: "record", events: [{ type: "alert.unanswered", data: {} }] };
}
