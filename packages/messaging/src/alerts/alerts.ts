import {
  type Acknowledger,
  type Alert,
  type AlertContent,
  decideAcknowledge,
  decideFire,
  decideResolve,
  decideUpdate,
  digestContent,
  type Firing,
  idsOf,
  isGathering,
  judgeNotice,
  type NoticeBody,
  type PagingList,
  readNotice,
  SECOND,
  STORM_MS,
} from "@textrail/domain";
import { type AlertDocument, presentAlert } from "@textrail/schemas";
import type { Tenant } from "@textrail/settings";
import {
  ALERT_QUEUE,
  ALERTS,
  alertsInDigest,
  countAlerts,
  latestAlert,
  lockAlerts,
  readStates,
  type Store,
  type Transaction,
} from "@textrail/store";
import { type AlertStream, membersOf, Pager } from "./pager.ts";

/** Takes a notice for a list. Returns the alert that it is about, unless it ends one that was never known. */
export async function takeNotice(
  tx: Transaction,
  { tenant, key }: { readonly tenant: Tenant; readonly key: string },
  name: string,
  list: PagingList,
  body: NoticeBody,
): Promise<Alert | undefined> {
  const notice = readNotice(body, (text) => tx.vault.digest("alert name", text).slice(0, 12));
  const keyDigest = tx.vault.digest("alert", tenant.name, name, notice.content.key);
  await lockAlerts(tx, tenant.name);
  const latest = await latestAlert(tx.sql, keyDigest);
  const meaning = judgeNotice(notice, latest, list, tx.now);
  if (meaning === "ignore") return latest;

  const pager = new Pager(tx, tenant, name);
  const open = latest?.status === "resolved" ? undefined : latest;
  const stream = open ? tx.track(ALERTS, open) : tx.begin(ALERTS, tenant.name);
  if (meaning === "resolve") return resolve(tx, pager, stream, key);

  if (open) tx.replaceContent(open.id, notice.content);
  tx.keepContent(stream.state.id, tenant.name, notice.content);
  if (meaning === "update") {
    stream.record(decideUpdate(stream.state, notice));
    return stream.state;
  }

  const { lastNumber, recent } = await countAlerts(
    tx.sql,
    tenant.name,
    name,
    tx.now - STORM_MS,
    list.digest_after,
  );
  const number = open?.number ?? lastNumber + 1;
  const digestId =
    recent < list.digest_after
      ? undefined
      : await joinDigest(tx, tenant, list, { list: name, number: lastNumber + 2, key });
  stream.record(decideFire(open, notice, { list: name, number, keyDigest, pageAt: tx.now, digestId, key }));
  const againAt = await pager.advance(stream, notice.content);
  if (againAt !== null) tx.schedule(ALERT_QUEUE.job(stream.state.id, againAt));
  return stream.state;
}

async function joinDigest(
  tx: Transaction,
  tenant: Tenant,
  list: PagingList,
  firing: Pick<Firing, "list" | "number" | "key">,
): Promise<string> {
  const keyDigest = tx.vault.digest("digest", tenant.name, firing.list);
  const latest = await latestAlert(tx.sql, keyDigest);
  if (isGathering(latest, tx.now)) {
    tx.track(ALERTS, latest).record(decideUpdate(latest, { ...latest, count: latest.count + 1 }));
    return latest.id;
  }
  const digest = tx.begin(ALERTS, tenant.name);
  const pageAt = tx.now + list.digest_seconds * SECOND;
  digest.record(
    decideFire(
      undefined,
      { count: 1, names: [], firstStartAt: null, lastStartAt: null },
      { ...firing, keyDigest, pageAt, isDigest: true },
    ),
  );
  tx.schedule(ALERT_QUEUE.job(digest.state.id, pageAt));
  return digest.state.id;
}

/** A digest is resolved with the last of its alerts. */
async function resolve(tx: Transaction, pager: Pager, stream: AlertStream, key: string): Promise<Alert> {
  stream.record(decideResolve(stream.state, key));
  await pager.announce(stream.state);
  const { id, digestId } = stream.state;
  const others = digestId ? await alertsInDigest(tx.sql, digestId) : [];
  if (digestId && others.every((each) => each.id === id || each.status === "resolved"))
    for (const digest of await readStates(tx.sql, ALERTS, [digestId]))
      await resolve(tx, pager, tx.track(ALERTS, digest), key);
  return stream.state;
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
  store: Store,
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
