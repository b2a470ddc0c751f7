import { duringRollout, HOUR, type Instant, ownValue, readReply } from "@textrail/domain";
import type { IncomingReply } from "@textrail/ingester";
import { defineQueue, type Job } from "@textrail/jobs";
import { acceptMessages } from "@textrail/messaging";
import type { Tenant } from "@textrail/settings";
import type { ContactRef, Transaction } from "@textrail/store";
import { acknowledge } from "./alerts.ts";
import { type AlertCommand, impliedAlert, readAlertCommands } from "./domain/commands.ts";
import type { Alert } from "./domain/state.ts";
import { noSuchAlert, openAlertsText } from "./domain/texts.ts";
import { draftNotice, membersOf, Pager } from "./pager.ts";
import { alertByNumber, countReplies, lockAlerts, openAlerts } from "./store.ts";

export interface MemberReply extends Partial<AlertCommand>, ContactRef {
  /** Release 0.2.0 left it out. */
  readonly at?: Instant;
}

/** By inbound text and command. A job, so that a reply's own transaction never waits for the lock on the alerts. */
export const COMMAND_QUEUE = defineQueue<MemberReply>("alert_command");
/** A member's other texts. Release 0.2.0 would answer each as a command, even with no alert open. */
export const REMARK_QUEUE = defineQueue<MemberReply>("alert_remark");

const MAX_OPEN = 200;
/** A phone that answers every text by itself would otherwise keep a loop going. Commands are always answered. */
const MAX_REMARKS_AN_HOUR = 20;

/** Notes a member's reply, for an answer. Anyone else's is an ordinary text. */
export function noteAlertCommand(
  tx: Transaction,
  tenant: Tenant,
  { id: inboundId, contactId, body }: IncomingReply,
): void {
  if (!findMember(tx, tenant, contactId)) return;
  const reply = { contactId, tenant: tenant.name, at: tx.now };
  const commands = readAlertCommands(body);
  for (const [index, command] of commands.entries())
    tx.schedule(
      COMMAND_QUEUE.job(index > 0 ? `${inboundId} ${index}` : inboundId, tx.now, { ...command, ...reply }),
    );
  // HELP has an answer of its own.
  if (commands.length === 0 && readReply(body, tenant.keywords).intent !== "help")
    tx.schedule(REMARK_QUEUE.job(inboundId, tx.now, reply));
}

/** Returns when to try again, where this process's settings may be behind those of the one that took the reply. */
export async function answerReply(
  tx: Transaction,
  tenant: Tenant,
  { id, payload: reply }: Job<MemberReply>,
): Promise<Instant | null> {
  const member = findMember(tx, tenant, reply.contactId);
  const retryAt = duringRollout(reply.at ?? 0, tx.now);
  if (!member) return retryAt;
  await lockAlerts(tx, tenant.name);
  const named = typeof reply.number === "number" && (await alertByNumber(tx.sql, tenant.name, reply.number));
  if (named && named.status === "firing" && !ownValue(tenant.lists, named.list) && retryAt) return retryAt;

  const body =
    typeof reply.number !== "number"
      ? await answerUnnumbered(tx, tenant, member.lists, reply)
      : named && member.lists.includes(named.list)
        ? await carryOutCommand(tx, tenant, named, reply)
        : noSuchAlert(reply.number);
  const draft = body && draftNotice(tenant, member.phone, body, tx.now);
  // The job may run twice.
  if (draft)
    await acceptMessages(tx, [{ tenant, draft, idempotency: { key: `answer to ${id}`, request: "" } }]);
  return null;
}

async function carryOutCommand(
  tx: Transaction,
  tenant: Tenant,
  alert: Alert,
  { verb, contactId }: MemberReply,
): Promise<string> {
  const now = verb === "ack" ? await acknowledge(tx, tenant, alert, { contactId }) : alert;
  return new Pager(tx, tenant, alert.list).describe(now);
}

async function answerUnnumbered(
  tx: Transaction,
  tenant: Tenant,
  lists: readonly string[],
  reply: MemberReply,
): Promise<string | null> {
  const { verb, contactId, at = tx.now } = reply;
  const open = await openAlerts(tx.sql, tenant.name, lists, MAX_OPEN);
  const implied = verb === "ack" && impliedAlert(open, contactId, at);
  if (implied) return carryOutCommand(tx, tenant, implied, reply);
  if (verb) return openAlertsText(open);
  if (open.length === 0 || tx.now - at > HOUR) return null;
  const sent = await countReplies(tx.sql, contactId, tx.now - HOUR, MAX_REMARKS_AN_HOUR + 1);
  return sent > MAX_REMARKS_AN_HOUR ? null : openAlertsText(open);
}

interface Member {
  readonly phone: string;
  readonly lists: readonly string[];
}

/** Every inbound text asks, and each member's id costs a keyed hash. */
const membersByTenant = new WeakMap<Tenant, ReadonlyMap<string, Member>>();

function findMember({ vault }: Transaction, tenant: Tenant, contactId: string): Member | undefined {
  const known = membersByTenant.get(tenant);
  if (known) return known.get(contactId);
  const members = new Map<string, Member>();
  for (const list of Object.keys(tenant.lists))
    for (const [id, phone] of membersOf(vault, tenant, list))
      members.set(id, { phone, lists: [...(members.get(id)?.lists ?? []), list] });
  membersByTenant.set(tenant, members);
  return members.get(contactId);
}
