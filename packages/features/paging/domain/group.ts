import { DAY, type Instant, SECOND } from "@textrail/domain";
import type { ListedInstance, Notice } from "./notice.ts";
import type { Alert, EndedInstance, Group, Instance, Report } from "./state.ts";

/** The halves of a pair may disagree a little on when an alert began. */
export const START_SLACK_MS = 10 * SECOND;
/** For all reports together. Past it, each still keeps a few to be known by, and counts the rest. */
const MAX_INSTANCES = 100;
const MIN_IN_REPORT = 3;
const MAX_REPORTS = 50;
export const MAX_ENDED = 50;
/** Monitors repeat what still fires every few hours. One that is silenced or removed never says that it ended. */
const FORGET_MS = 3 * DAY;

export const EMPTY_GROUP: Group = { reports: [], ended: [] };

export function instancesOf({ reports }: Pick<Group, "reports">): Instance[] {
  return reports.flatMap(({ instances }) => instances);
}

/** How many may be firing. */
export function sizeOf(group: Pick<Group, "reports">): number {
  const unlisted = Math.max(0, ...group.reports.map((report) => report.unlisted));
  return new Set(instancesOf(group).map(({ id }) => id)).size + unlisted;
}

/** Of an open alert. One that release 0.2.0 or a caller's own notice opened has only a count and its starts. */
export function groupOf({ group, count, lastStartAt, firedAt }: Alert): Group {
  const report = { source: null, at: firedAt, instances: [], unlisted: count };
  return group ?? { reports: [{ ...report, unlistedStartAt: lastStartAt ?? firedAt }], ended: [] };
}

/** The group once the notice is taken in, with what nobody was told of at `pagedAt` marked as new. */
export function followNotice(group: Group, notice: Notice, pagedAt: Instant, now: Instant): Group {
  const listed = new Map(notice.instances.map((each) => [each.id, each]));
  const own = reportsOf(group, notice, listed);
  const others = group.reports.filter((each) => !own.includes(each) && now - each.at < FORGET_MS);
  const before = instancesOf({ reports: own });

  const firing = notice.instances
    .filter(({ hasEnded }) => !hasEnded)
    .map((told) => recognize(told, group, own, pagedAt));
  // A whole list lacks what was silenced, or ended unannounced. It may also lack what the other half of a pair has seen.
  const kept = before.filter((known) => {
    const told = listed.get(known.id);
    if (told) return endsEarlier(told, known, group);
    const mayBeAhead = known.source !== notice.source || (known.isNew && firing.length > 0);
    return notice.omitted > 0 || (mayBeAhead && !findEnded(group, known));
  });

  const room = Math.max(MIN_IN_REPORT, MAX_INSTANCES - instancesOf({ reports: others }).length);
  const wasKept = new Set(before.map(({ id }) => id));
  const rank = ({ id, isNew }: Instance): number => (wasKept.has(id) ? (isNew ? 0 : 2) : isNew ? 1 : 3);
  const all = [...firing, ...kept].sort((first, second) => rank(first) - rank(second));
  const instances = all.slice(0, room).sort((first, second) => (first.id < second.id ? -1 : 1));
  const isPartial = notice.omitted > 0 || all.length > room;
  const report: Report = {
    source: own[0]?.source ?? notice.source,
    at: now,
    instances,
    unlisted: Math.max(all.length, firing.length + notice.omitted) - instances.length,
    ...(isPartial && { unlistedStartAt: Math.max(now, notice.lastStartAt ?? 0) }),
  };
  const isOver = all.length === 0 && (own.length === 0 || !isPartial);
  const reports = [...others, ...(isOver ? [] : [report])].slice(-MAX_REPORTS);

  const remaining = new Set(all.map(({ id }) => id));
  const gone = [
    ...before.filter(({ id }) => !remaining.has(id)),
    ...notice.instances.filter(
      (told) => own.length > 0 && told.hasEnded && !wasKept.has(told.id) && !findEnded(group, told),
    ),
  ].slice(0, MAX_ENDED);
  // Where not all are listed, only the count or the monitor's word shows that one has joined.
  const hasGrown =
    (notice.omitsNews && report.source === notice.source) ||
    (notice.instances.some((told) => !told.hasEnded || !findEnded(group, told)) &&
      (isPartial || own.some(({ unlisted }) => unlisted > 0)) &&
      sizeOf({ reports }) > sizeOf(group));
  return {
    ...group,
    reports,
    ended: withEnded(group.ended, gone, notice.source, now),
    ...(hasGrown && { hasNews: true }),
  };
}

export function withEnded(
  ended: readonly EndedInstance[],
  gone: readonly Instance[],
  source: string | null,
  endAt: Instant,
): EndedInstance[] {
  return [
    ...gone.map(({ id, startAt, isNew }) => ({ id, source, startAt, endAt, ...(isNew && { isNew }) })),
    ...ended.filter((old) => !gone.some(({ id, startAt }) => id === old.id && startAt === old.startAt)),
  ].slice(0, MAX_ENDED);
}

/** The ended instance that this one is again, rather than a later incident with the same labels. */
export function findEnded({ ended }: Group, { id, startAt }: Instance): EndedInstance | undefined {
  return ended.find(
    (old) =>
      old.id === id &&
      (startAt === old.startAt ||
        (startAt !== null &&
          Math.abs(startAt - (old.startAt ?? 0)) <= START_SLACK_MS &&
          startAt < old.endAt)),
  );
}

/**
 * The reports that a notice replaces. An address alone does not tell: a pair may have two, and two clusters may have
 * one. So it goes by the instances that they share.
 */
function reportsOf(group: Group, notice: Notice, listed: ReadonlyMap<string, ListedInstance>): Report[] {
  const sharing = (fits: (told: ListedInstance, known: Instance) => boolean): Report[] =>
    group.reports.filter(({ instances }) =>
      instances.some((known) => {
        const told = listed.get(known.id);
        return told !== undefined && !endsEarlier(told, known, group) && fits(told, known);
      }),
    );
  const same = sharing((told, known) => told.source === known.source || told.startAt === known.startAt);
  if (same.length > 0) return same;
  // A monitor that ends what it never told of has taken over from the other half of its pair.
  const takenOver = sharing((told) => told.hasEnded && !findEnded(group, told));
  if (takenOver.length > 0) return takenOver.slice(0, 1);

  const unheard = notice.instances.filter((told) => !told.hasEnded || !findEnded(group, told));
  const mayHide = ({ source, unlistedStartAt }: Report): boolean => {
    if (notice.omitted > 0 && source === notice.source) return true;
    if (unlistedStartAt === undefined) return false;
    if (notice.omitted > 0 && unheard.length < notice.instances.length) return true;
    if (source === null && notice.status === "resolved") return unheard.length > 0;
    return (
      (source ?? notice.source) === notice.source &&
      unheard.some(({ startAt }) => (startAt ?? 0) <= unlistedStartAt)
    );
  };
  return group.reports.filter(mayHide).slice(-1);
}

/** It is late news of an incident before the known one. */
function endsEarlier(told: ListedInstance, known: Instance, group: Group): boolean {
  if (!told.hasEnded || told.startAt === null || known.startAt === null) return false;
  const wasHeard = group.ended.some(({ id, startAt }) => id === told.id && startAt === told.startAt);
  return told.startAt + (wasHeard ? 0 : START_SLACK_MS) < known.startAt;
}

/** A firing instance, as it is to be kept. */
function recognize(told: Instance, group: Group, own: readonly Report[], pagedAt: Instant): Instance {
  const { id, source, startAt } = told;
  const isThis = (known: Instance): boolean =>
    known.id === id && (startAt ?? 0) <= Math.max((known.startAt ?? 0) + START_SLACK_MS, pagedAt);
  for (const { instances } of own) {
    const known = instances.find(isThis);
    if (known) return known;
  }
  // One without a start cannot be told from a new incident.
  const ended = startAt === null ? undefined : findEnded(group, told);
  const wasTold = ended
    ? !ended.isNew
    : group.reports.some(({ instances }) => instances.some(isThis)) ||
      own.some(({ unlistedStartAt }) => unlistedStartAt !== undefined && (startAt ?? 0) <= unlistedStartAt);
  return { id, source, startAt, ...(!wasTold && { isNew: true }) };
}

export function hasNews(group: Group): boolean {
  return Boolean(group.hasNews) || instancesOf(group).some(({ isNew }) => isNew);
}

export function withoutNews({ hasNews: _, ...group }: Group): Group {
  const reports = group.reports.map((report) => ({
    ...report,
    instances: report.instances.map(({ isNew: _, ...instance }) => instance),
  }));
  return { ...group, reports };
}

/** Whether it is worth an event. A repeat is, once a day, so that its report is not forgotten. */
export function hasChanged(before: Group, after: Group): boolean {
  const gist = ({ reports, ended, ...rest }: Group): string =>
    JSON.stringify([
      reports
        .map((each) => JSON.stringify([each.instances, each.unlisted, "unlistedStartAt" in each]))
        .sort(),
      ended,
      rest,
    ]);
  const renewed = before.reports.filter((report) => !after.reports.includes(report));
  const latestAt = after.reports.at(-1)?.at ?? 0;
  return gist(before) !== gist(after) || renewed.some(({ at }) => latestAt - at > DAY);
}
