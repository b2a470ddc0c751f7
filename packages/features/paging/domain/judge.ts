import { DAY, HOUR, type Instant, MINUTE, SECOND } from "@textrail/domain";
import {
  EMPTY_GROUP,
  findEnded,
  followNotice,
  groupOf,
  hasChanged,
  hasNews,
  instancesOf,
  MAX_ENDED,
  START_SLACK_MS,
  sizeOf,
  withEnded,
  withoutNews,
} from "./group.ts";
import type { PagingList } from "./list.ts";
import { MAX_NAMES, type Notice } from "./notice.ts";
import type { Alert, Group, Sighting } from "./state.ts";

/** The second of a pair of Alertmanagers sends 15 seconds after the first, and may say "firing" after its "resolved". */
const ECHO_MS = MINUTE;
/** How long such a notice has to be taken back. A pair may share one address, so even the same one gets a moment. */
const SAME_SOURCE_WAIT_MS = 30 * SECOND;
/** The other half takes it back at its next `group_interval`, which is 5 minutes by default. */
const OTHER_SOURCE_WAIT_MS = 6 * MINUTE;
/** A caller may never say that something is over, and its next incident must not be taken for a repeat. */
const PAGE_AGAIN_MS = DAY;
/** The pause between pages about a growing group doubles up to this, and starts afresh after a calm. */
const LONGEST_PAUSE_MS = 15 * MINUTE;
const CALM_MS = HOUR;
/** Retention never reaches an alert that keeps changing, so its history has to end some other way. */
const MAX_EVENTS = 1000;

/**
 * `fire` pages from the top of the list. `tell` texts those whom an escalation has reached, and lets it go on.
 * An `update` texts nobody.
 */
export interface Verdict {
  readonly move: "fire" | "tell" | "update" | "resolve";
  readonly seen: Sighting;
  /** The instances that a page should name as new. */
  readonly newIds: readonly string[];
}

/** What a notice means for the latest alert with its key. Null when it changes nothing. */
export function judgeNotice(
  notice: Notice,
  latest: Alert | undefined,
  list: PagingList,
  now: Instant,
): Verdict | null {
  if (!latest || notice.isTest) return notice.status === "firing" ? open(notice, EMPTY_GROUP, now) : null;
  if (latest.resolvedAt !== undefined) return judgeAfterEnd(notice, latest, latest.resolvedAt, now);

  const isStale =
    notice.status === "firing" && now - latest.firedAt > PAGE_AGAIN_MS && !isEscalating(latest, list);
  if (notice.instances.length === 0) {
    const seen = join(latest, notice, latest.group);
    if (notice.status === "resolved")
      return notice.omitted > 0 ? null : { move: "resolve", seen, newIds: [] };
    return isStale || seen.count !== latest.count
      ? { move: isStale ? "fire" : "update", seen, newIds: [] }
      : null;
  }
  const isOfEarlier = (notice.lastStartAt ?? now) + START_SLACK_MS < (latest.firstStartAt ?? 0);
  if (!latest.group && notice.status === "resolved" && isOfEarlier) return null;

  const before = groupOf(latest);
  const followed = followNotice(before, notice, latest.firedAt, now);
  if (followed.reports.length === 0)
    return { move: "resolve", seen: join(latest, notice, followed), newIds: [] };
  // An instance that Grafana's old format tells of keeps its fingerprint, and changes its name.
  const hasNewName =
    notice.status === "firing" &&
    latest.names.length > 0 &&
    latest.names.length < MAX_NAMES &&
    notice.names.some((name) => !latest.names.includes(name));
  const group: Group = hasNewName ? { ...followed, hasNews: true } : followed;
  const seen = join(latest, notice, group);
  const newIds = newIdsOf(group);
  if (isStale) return { move: "fire", seen: { ...seen, group: withoutNews(group) }, newIds };
  const news = judgeWaiting({ ...latest, ...seen }, list, now);
  return news ?? (hasChanged(before, group) ? { move: "update", seen, newIds } : null);
}

/** Whether the verdict goes to a new alert, with a new number, in place of the latest. */
export function needsNewAlert({ status, seq }: Alert, { move }: Verdict): boolean {
  return move === "fire" && (status === "resolved" || seq >= MAX_EVENTS);
}

/** When {@link judgeWaiting} will have something to say. */
export function waitsUntil({ status, group }: Alert): Instant | null {
  if (status === "resolved") return group?.reopenAt ?? null;
  return group && hasNews(group) ? (group.pause?.untilAt ?? 0) : null;
}

/** What is due without a further notice: the news that a pause held back, or a notice that proved to be no echo. */
export function judgeWaiting(alert: Alert, list: PagingList, now: Instant): Verdict | null {
  const { group } = alert;
  if (!group || (waitsUntil(alert) ?? Infinity) > now) return null;
  if (alert.status === "resolved")
    return { move: "fire", seen: join(undefined, alert, afresh(group)), newIds: [] };

  const pages = group.pause && now - group.pause.untilAt < CALM_MS ? group.pause.pages : 0;
  const firstMs = list.digest_seconds * SECOND;
  const pauseMs = Math.max(firstMs, Math.min(firstMs * 2 ** pages, LONGEST_PAUSE_MS));
  const pause = { pages: pages + 1, untilAt: now + Math.round(pauseMs) };
  return {
    move: isEscalating(alert, list) ? "tell" : "fire",
    seen: join(undefined, alert, { ...withoutNews(group), pause }),
    newIds: newIdsOf(group),
  };
}

function judgeAfterEnd(notice: Notice, alert: Alert, resolvedAt: Instant, now: Instant): Verdict | null {
  const { reports, ended, reopenAt } = alert.group ?? EMPTY_GROUP;
  // What a caller or release 0.2.0 ended as a whole still has its reports.
  const before: Group = reopenAt
    ? { reports, ended, reopenAt }
    : { reports: [], ended: withEnded(ended, instancesOf({ reports }), null, resolvedAt) };

  const firing = notice.instances.filter(({ hasEnded }) => !hasEnded);
  const mayLackSome = !alert.group || reports.length > 0 || ended.length >= MAX_ENDED;
  const mayBeEcho =
    now - resolvedAt < ECHO_MS &&
    firing.length > 0 &&
    firing.every(
      (each) =>
        each.startAt !== null &&
        (findEnded(before, each) || (mayLackSome && each.startAt <= (alert.lastStartAt ?? 0))),
    );
  if (notice.status === "firing" && !mayBeEcho) return open(notice, before, now);
  if (notice.status === "resolved" && !reopenAt) return null;

  const followed = notice.instances.length > 0 ? followNotice(before, notice, now, now) : undefined;
  const isFromOther = firing.every(
    (each) => (findEnded(before, each)?.source ?? each.source) !== each.source,
  );
  const waitMs = isFromOther ? OTHER_SOURCE_WAIT_MS : SAME_SOURCE_WAIT_MS;
  const group: Group = followed?.reports.length
    ? { ...afresh(followed), reopenAt: Math.min(reopenAt ?? Infinity, now + waitMs) }
    : { reports: [], ended: followed?.ended ?? ended };
  return hasChanged(before, group) ? { move: "update", seen: join(alert, notice, group), newIds: [] } : null;
}

function open(notice: Notice, before: Group, now: Instant): Verdict {
  const group = notice.instances.length > 0 ? afresh(followNotice(before, notice, now, now)) : undefined;
  return { move: "fire", seen: join(undefined, notice, group), newIds: [] };
}

function afresh({ reports, ended }: Group): Group {
  return withoutNews({ reports, ended });
}

function newIdsOf(group: Group): string[] {
  return instancesOf(group).flatMap(({ id, isNew }) => (isNew ? id : []));
}

function isEscalating({ status, isUnanswered, digestId }: Alert, list: PagingList): boolean {
  return status === "firing" && !isUnanswered && !digestId && Boolean(list.escalate_after_seconds);
}

/** Names are only ever added, so that two Alertmanagers whose groups differ do not page by turns. */
function join(known: Sighting | undefined, seen: Sighting, group: Group | undefined): Sighting {
  const starts = [known, seen].flatMap((each) => [each?.firstStartAt ?? [], each?.lastStartAt ?? []]).flat();
  return {
    count: (group && sizeOf(group)) || seen.count,
    names: [...new Set([...(known?.names ?? []), ...seen.names])].slice(0, MAX_NAMES),
    firstStartAt: starts.length > 0 ? Math.min(...starts) : null,
    lastStartAt: starts.length > 0 ? Math.max(...starts) : null,
    ...(group && { group }),
  };
}
