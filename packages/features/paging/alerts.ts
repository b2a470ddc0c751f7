import { duringRollout, type Instant, idsOf, ownValue, SECOND } from "@textrail/domain";
import { defineQueue } from "@textrail/jobs";
import type { Tenant } from "@textrail/settings";
import { mayUseNewForms, readStates, type StoreReads, type Transaction } from "@textrail/store";
import type { NoticeBody } from "./domain/body.ts";
import { type AlertContent, describeNotice, digestContent } from "./domain/content.ts";
import {
  decideAcknowledge,
  decideFire,
  decideResolve,
  decideUpdate,
  isGathering,
  STORM_MS,
} from "./domain/decide.ts";
import { judgeNotice, judgeWaiting, needsNewAlert, type Verdict, waitsUntil } from "./domain/judge.ts";
import type { PagingList } from "./domain/list.ts";
import { readNotice } from "./domain/notice.ts";
import type { Acknowledger, Alert, Firing, Group } from "./domain/state.ts";
import { type AlertStream, membersOf, Pager } from "./pager.ts";
import { type AlertDocument, presentAlert } from "./schemas.ts";
import { ALERT_QUEUE, ALERTS, alertsInDigest, countAlerts, latestAlert, lockAlerts } from "./store.ts";

/** By alert: does what waited for a time, rather than for a notice. Release 0.2.0 would drop it from `ALERT_QUEUE`. */
export const WAITING_QUEUE = defineQueue("alert_waiting");

/** Takes a notice for a list. Returns the alert that it is about, unless it ends one that was never known. */
export async function takeNotice(
  tx: Transaction,
  { tenant, key }: { readonly tenant: Tenant; readonly key: string },
  name: string,
  list: PagingList,
  body: NoticeBody,
): Promise<Alert | undefined> {
  const notice = readNotice(body, (text) => tx.vault.digest("alert name", text).slice(0, 12));
  const keyDigest = tx.vault.digest("alert", tenant.name, name, notice.key);
  await lockAlerts(tx, tenant.name);
  const latest = await latestAlert(tx.sql, keyDigest);
  const verdict = judgeNotice(notice, latest, list, tx.now);
  if (!verdict) return latest;

  const pager = new Pager(tx, tenant, name);
  if (latest && verdict.move === "resolve")
    return resolve(tx, pager, tx.track(ALERTS, latest), key, verdict.seen.group);
  const content = describeNotice(notice, verdict, latest && (await pager.contentOf(latest)));
  const subject = { tenant, list, latest, firing: { list: name, keyDigest, key }, isTest: notice.isTest };
  return carryOut(tx, pager, subject, verdict, content);
}

/** The caller holds the lock on the tenant's alerts. Returns when to look again. */
export async function takeWaiting(tx: Transaction, tenant: Tenant, alert: Alert): Promise<Instant | null> {
  const { keyDigest, key } = alert;
  const dueAt = waitsUntil(alert);
  if (dueAt === null || (await latestAlert(tx.sql, keyDigest))?.id !== alert.id) return null;
  const list = ownValue(tenant.lists, alert.list);
  if (!list) return duringRollout(dueAt, tx.now);
  const verdict = judgeWaiting(alert, list, tx.now);
  if (!verdict) return dueAt;
  const pager = new Pager(tx, tenant, alert.list);
  const subject = { tenant, list, latest: alert, firing: { list: alert.list, keyDigest, key } };
  await carryOut(tx, pager, subject, verdict, await pager.contentOf(alert));
  return null;
}

interface Subject {
  readonly tenant: Tenant;
  readonly list: PagingList;
  /** The latest alert with the key. */
  readonly latest: Alert | undefined;
  readonly firing: Pick<Firing, "list" | "keyDigest" | "key">;
  readonly isTest?: boolean;
}

async function carryOut(
  tx: Transaction,
  pager: Pager,
  subject: Subject,
  verdict: Verdict,
  content: AlertContent | undefined,
): Promise<Alert> {
  const { tenant, latest, firing, isTest } = subject;
  const { move, seen } = verdict;
  const known = latest && !needsNewAlert(latest, verdict) ? latest : undefined;
  const open = latest?.status === "resolved" ? undefined : latest;
  // Its successor's page says how things stand, so nobody is told of this.
  if (open && !known) tx.track(ALERTS, open).record(decideResolve(open, firing.key));
  const stream = known ? tx.track(ALERTS, known) : tx.begin(ALERTS, tenant.name);
  const { id } = stream.state;
  if (content && known) tx.replaceContent(id, content);
  if (content) tx.keepContent(id, tenant.name, content);

  if (move === "fire") {
    const place = await placeOf(tx, subject, known);
    stream.record(decideFire(seen, { ...firing, ...place, pageAt: tx.now }));
    if (open?.digestId && open.digestId !== place.digestId) await leaveDigest(tx, pager, open, firing.key);
    const againAt = await pager.advance(stream, content);
    // Nothing will ever end a test, so it ends with its first page.
    if (isTest) stream.record(decideResolve(stream.state, firing.key));
    else if (againAt !== null) tx.schedule(ALERT_QUEUE.job(id, againAt));
  } else {
    stream.record(decideUpdate(seen));
    if (move === "tell") await pager.tell(stream.state, content);
  }
  const dueAt = waitsUntil(stream.state);
  if (dueAt !== null) tx.schedule(WAITING_QUEUE.job(id, dueAt));
  return stream.state;
}

/** A firing alert's number and, in a storm, its digest. `open` is the alert that fires again, if any. */
async function placeOf(
  tx: Transaction,
  { tenant, list, firing, isTest }: Subject,
  open: Alert | undefined,
): Promise<Pick<Firing, "number" | "digestId">> {
  const since = tx.now - STORM_MS;
  // An alert is no storm by itself.
  const most = list.digest_after + (open && open.firedAt > since ? 1 : 0);
  const { lastNumber, recent } = await countAlerts(tx.sql, tenant.name, firing.list, since, most);
  const number = open?.number ?? lastNumber + 1;
  if (recent < most || isTest) return { number };
  const digest = { list: firing.list, number: Math.max(number, lastNumber) + 1, key: firing.key };
  return { number, digestId: await joinDigest(tx, tenant, list, digest, open?.digestId) };
}

async function joinDigest(
  tx: Transaction,
  tenant: Tenant,
  list: PagingList,
  firing: Pick<Firing, "list" | "number" | "key">,
  joinedId: string | undefined,
): Promise<string> {
  const keyDigest = tx.vault.digest("digest", tenant.name, firing.list);
  const latest = await latestAlert(tx.sql, keyDigest);
  if (isGathering(latest, tx.now)) {
    if (latest.id !== joinedId)
      tx.track(ALERTS, latest).record(decideUpdate({ ...latest, count: latest.count + 1 }));
    return latest.id;
  }
  const digest = tx.begin(ALERTS, tenant.name);
  const pageAt = tx.now + list.digest_seconds * SECOND;
  digest.record(
    decideFire(
      { count: 1, names: [], firstStartAt: null, lastStartAt: null },
      { ...firing, keyDigest, pageAt, isDigest: true },
    ),
  );
  tx.schedule(ALERT_QUEUE.job(digest.state.id, pageAt));
  return digest.state.id;
}

async function resolve(
  tx: Transaction,
  pager: Pager,
  stream: AlertStream,
  key: string | undefined,
  group?: Group,
): Promise<Alert> {
  if (stream.state.status === "resolved") return stream.state;
  // The last release's replay would drop a group from `alert.resolved`, and keeps one in an update.
  const isOldForm = group && !(await mayUseNewForms(tx));
  if (isOldForm) stream.record(decideUpdate({ ...stream.state, group }));
  stream.record(decideResolve(stream.state, key, isOldForm ? undefined : group));
  await pager.announce(stream.state);
  await leaveDigest(tx, pager, stream.state, key);
  return stream.state;
}

/** A digest is resolved with the last of its alerts. */
async function leaveDigest(
  tx: Transaction,
  pager: Pager,
  { id, digestId, status }: Alert,
  key: string | undefined,
): Promise<void> {
  if (!digestId) return;
  const others = await alertsInDigest(tx.sql, digestId);
  if (others.some((each) => each.id !== id && each.status !== "resolved")) return;
  for (const digest of await readStates(tx.sql, ALERTS, [digestId])) {
    const stream = tx.track(ALERTS, digest);
    if (status === "resolved") await resolve(tx, pager, stream, key);
    // Its last alert has moved on to a page of its own, and "resolved" would mislead.
    else stream.record(decideResolve(digest, key));
  }
}

/** The caller holds the lock on the tenant's alerts. Acknowledging a digest acknowledges all that it stands for. */
export async function acknowledge(
  tx: Transaction,
  tenant: Tenant,
  alert: Alert,
  by: Acknowledger,
): Promise<Alert> {
  const stream = tx.track(ALERTS, alert);
  stream.record(decideAcknowledge(alert, by));
  if (stream.state === alert) return alert;
  for (const each of alert.isDigest ? await alertsInDigest(tx.sql, alert.id) : [])
    tx.track(ALERTS, each).record(decideAcknowledge(each, by));
  await new Pager(tx, tenant, alert.list).announce(stream.state, by.contactId);
  return stream.state;
}

export async function presentAlerts(
  store: StoreReads,
  tenant: Tenant,
  alerts: readonly Alert[],
): Promise<AlertDocument[]> {
  const contents = await store.contents<AlertContent>(idsOf(alerts));
  const lists = new Map(
    [...new Set(alerts.map(({ list }) => list))].map((list) => [list, membersOf(store.vault, tenant, list)]),
  );
  return alerts.map((alert) =>
    presentAlert(
      alert,
      alert.isDigest ? digestContent(alert.count, []) : contents.get(alert.id),
      lists.get(alert.list) ?? new Map(),
    ),
  );
}
