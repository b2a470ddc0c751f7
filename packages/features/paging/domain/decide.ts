import {
  allowedPhone,
  duringRollout,
  type Instant,
  InvalidRequest,
  isFinal,
  type Message,
  MINUTE,
  type PhonePolicy,
  SECOND,
} from "@textrail/domain";
import type { Acknowledger, Alert, AlertEvent, Firing, Group, Paging, Sighting } from "./state.ts";

export const MAX_MEMBERS = 50;
/** More than `digest_after` alerts within this time are a storm. */
export const STORM_MS = 5 * MINUTE;
const MAX_IN_DIGEST = 500;

/** Throws {@link InvalidRequest} unless the tenant may text each of them. */
export function resolveMembers(typed: readonly string[], policy: PhonePolicy): string[] {
  const members = typed.map((each, index) => allowedPhone(each, `members.${index}`, policy).e164);
  const repeat = members.findIndex((member, index) => members.indexOf(member) < index);
  if (repeat >= 0)
    throw new InvalidRequest("invalid_field", `members.${repeat}`, "This number is in the list twice.");
  return members;
}

export function decideFire(seen: Sighting, firing: Omit<Firing, keyof Sighting>): AlertEvent[] {
  return [{ type: "alert.fired", data: { ...firing, ...seen } }];
}

export function decideUpdate({ count, names, firstStartAt, lastStartAt, group }: Sighting): AlertEvent[] {
  return [
    { type: "alert.updated", data: { count, names, firstStartAt, lastStartAt, ...(group && { group }) } },
  ];
}

export function isGathering(digest: Alert | undefined, now: Instant): digest is Alert {
  return digest?.status === "firing" && digest.pageAt > now && digest.count < MAX_IN_DIGEST;
}

export function decideAcknowledge({ status }: Alert, by: Acknowledger): AlertEvent[] {
  return status === "firing" ? [{ type: "alert.acknowledged", data: by }] : [];
}

export function decideResolve({ status }: Alert, key: string | undefined, group?: Group): AlertEvent[] {
  return status === "resolved" ? [] : [{ type: "alert.resolved", data: { key, ...(group && { group }) } }];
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

/**
 * What an alert needs next. `members` are the list's contacts, and `missed` says whether a page's text has failed.
 * A list has none where this process does not know it: it was deleted, or its settings have yet to arrive.
 */
export function nextPaging(
  alert: Alert,
  members: readonly string[],
  escalateSeconds: number | null | undefined,
  missed: (page: Paging) => boolean,
  now: Instant,
): PagingMove {
  const { pages, pageAt } = alert;
  if (alert.status !== "firing" || alert.digestId) return { need: "wait", until: null };
  if (pageAt > now) return { need: "wait", until: pageAt };
  const unpaged = members.filter((member) => !pages.some(({ contactId }) => contactId === member));
  const last = pages.at(-1);
  const retryAt = members.length === 0 && !alert.isUnanswered && duringRollout(last?.at ?? pageAt, now);
  if (retryAt) return { need: "wait", until: retryAt };
  if (members.length > 0 && !escalateSeconds && last && !pages.every(missed))
    return { need: "wait", until: null };
  const dueAt = escalateSeconds && last && !missed(last) ? last.at + escalateSeconds * SECOND : now;
  if (dueAt > now) return { need: "wait", until: dueAt };
  if (unpaged.length > 0)
    return { need: "page", contactIds: escalateSeconds ? unpaged.slice(0, 1) : unpaged };
  if (alert.isUnanswered) return { need: "wait", until: null };
  return { need: "record", events: [{ type: "alert.unanswered", data: {} }] };
}
