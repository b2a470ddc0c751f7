import {
  type AlertCommand,
  HOW_TO_REPLY,
  type Instant,
  noSuchAlert,
  readAlertCommand,
} from "@textrail/domain";
import { defineQueue, type Job } from "@textrail/jobs";
import { type Stoppable, together } from "@textrail/runtime";
import type { Tenant } from "@textrail/settings";
import {
  ALERT_QUEUE,
  ALERTS,
  alertByNumber,
  type ContactRef,
  lockAlerts,
  readStates,
  type Store,
  type Transaction,
} from "@textrail/store";
import { acceptMessages } from "../accept.ts";
import { acknowledge } from "./alerts.ts";
import { draftNotice, Pager } from "./pager.ts";

interface Command extends AlertCommand, ContactRef {}

/** By inbound text. A job, so that a reply's own transaction never waits for the lock on the alerts. */
const COMMAND_QUEUE = defineQueue<Command>("alert_command");

/** Notes a member's ACK or STATUS. Anyone else's is an ordinary text. */
export function noteAlertCommand(
  tx: Transaction,
  tenant: Tenant,
  inboundId: string,
  { contactId }: ContactRef,
  body: string,
): void {
  const command = readAlertCommand(body);
  if (command && phoneOfMember(tx, tenant, contactId))
    tx.schedule(COMMAND_QUEUE.job(inboundId, tx.now, { ...command, contactId, tenant: tenant.name }));
}

/** Escalates alerts, and answers their members. */
export function startPager(store: Store): Stoppable {
  async function escalate(tx: Transaction, id: string): Promise<Instant | null> {
    const [known] = await readStates(tx.sql, ALERTS, [id]);
    if (!known) return null;
    await lockAlerts(tx, known.tenant);
    const [alert = known] = await readStates(tx.sql, ALERTS, [id]);
    return new Pager(tx, store.tenant(alert.tenant), alert.list).advance(tx.track(ALERTS, alert));
  }

  async function obey(tx: Transaction, { id, payload: command }: Job<Command>): Promise<null> {
    const tenant = store.tenant(command.tenant);
    const to = phoneOfMember(tx, tenant, command.contactId);
    await lockAlerts(tx, tenant.name);
    const draft = to && draftNotice(tenant, to, await answerTo(tx, tenant, command), tx.now);
    // The job may run twice.
    if (draft)
      await acceptMessages(tx, [{ tenant, draft, idempotency: { key: `answer to ${id}`, request: "" } }]);
    return null;
  }

  return together([
    store.jobs.start({
      queues: [ALERT_QUEUE],
      batchSize: 1,
      handle: (jobs) => Promise.all(jobs.map(({ id }) => store.transact((tx) => escalate(tx, id)))),
    }),
    store.jobs.start({
      queues: [COMMAND_QUEUE],
      batchSize: 1,
      handle: (jobs) => Promise.all(jobs.map((job) => store.transact((tx) => obey(tx, job)))),
    }),
  ]);
}

async function answerTo(
  tx: Transaction,
  tenant: Tenant,
  { verb, number, contactId }: Command,
): Promise<string> {
  if (number === null) return HOW_TO_REPLY;
  const alert = await alertByNumber(tx.sql, tenant.name, number);
  const pager = alert && new Pager(tx, tenant, alert.list);
  if (!alert || !pager?.members.has(contactId)) return noSuchAlert(number);
  return pager.describe(verb === "ack" ? await acknowledge(tx, tenant, alert, { contactId }) : alert);
}

function phoneOfMember(
  { vault }: Transaction,
  { name, lists }: Tenant,
  contactId: string,
): string | undefined {
  return Object.values(lists)
    .flatMap(({ members }) => members)
    .find((phone) => vault.contactOf(name, phone).contactId === contactId);
}
