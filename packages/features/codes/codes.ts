import { randomInt, timingSafeEqual } from "node:crypto";
import {
  allowedPhone,
  bareCode,
  decideReplace,
  idsOf,
  parsePhone,
  requirePhone,
  SECOND,
} from "@textrail/domain";
import { defineQueue, type Job } from "@textrail/jobs";
import { acceptOne, type Pipeline } from "@textrail/messaging";
import type { Stoppable } from "@textrail/runtime";
import type { Tenant } from "@textrail/settings";
import {
  type ContactRef,
  readStates,
  recordAction,
  type StoreReads,
  type Stream,
  type Transaction,
} from "@textrail/store";
import { type CodeRefusal, checkNumber, checkPrefix, codePrefix } from "./domain/guards.ts";
import {
  decideCheck,
  decideCodeSent,
  decideExpiry,
  type Verification,
  type VerificationContent,
  type VerificationEvent,
  verificationStatus,
} from "./domain/state.ts";
import { type CodeRequest, draftCode } from "./domain/text.ts";
import { latestVerifications, lockPrefix, pausePrefix, VERIFICATIONS } from "./store.ts";

const EXPIRY_QUEUE = defineQueue<ContactRef>("code_expiry");

interface Asker {
  readonly tenant: Tenant;
  readonly key: string;
}

export interface KnownVerification {
  readonly state: Verification;
  readonly content: VerificationContent | undefined;
}

type VerificationStream = Stream<Verification, VerificationEvent>;

/** Sends a new code, or the pending one again. The recipient's lock orders all that happens to their codes. */
export async function sendCode(
  tx: Transaction,
  { tenant, key }: Asker,
  request: CodeRequest,
): Promise<KnownVerification | CodeRefusal> {
  const policy = tenant.verifications;
  const { e164: to, country } = allowedPhone(request.to, "to", tenant);
  const ref = tx.vault.contactOf(tenant.name, to);
  await tx.lockContacts([ref]);
  const recent = await latestVerifications(tx.sql, ref.contactId, policy.max_sends + 1);
  const pending = await openPending(tx, recent);
  const { expiresAt = tx.now + policy.ttl_seconds * SECOND } = pending?.stream.state ?? {};
  const code = pending?.code ?? newCode(tenant);
  const { facts, content } = draftCode(request, { code, expiresAt }, tenant, tx.now);

  const prefix = codePrefix(to);
  const refusal =
    checkNumber(recent, policy, tx.now) ?? (await guardPrefix(tx, tenant, prefix, pending !== null));
  if (refusal) return refusal;

  const messageId = (await acceptOne(tx, { tenant, draft: { facts: { ...facts, key }, content } })).id;
  const stream = pending?.stream ?? tx.begin(VERIFICATIONS, tenant.name);
  const sent = {
    contactId: ref.contactId,
    country,
    prefix,
    expiresAt,
    maxChecks: policy.max_checks,
    channel: request.channel,
    messageId,
    key,
  };
  stream.record(decideCodeSent(pending?.stream.state, sent));
  tx.keepContent(stream.state.id, tenant.name, { to, code } satisfies VerificationContent);
  tx.schedule(
    EXPIRY_QUEUE.job(stream.state.id, expiresAt, { contactId: ref.contactId, tenant: tenant.name }),
  );
  return { state: stream.state, content: { to, code } };
}

/** Null when the number has no pending code. */
export async function checkCode(
  tx: Transaction,
  { tenant, key }: Asker,
  typed: string,
  given: string,
): Promise<KnownVerification | null> {
  const ref = tx.vault.contactOf(
    tenant.name,
    requirePhone(parsePhone(typed, tenant.default_region), "to").e164,
  );
  const read = (): Promise<Verification[]> => latestVerifications(tx.sql, ref.contactId, 2);
  // Locking makes a row, and a stranger can ask about any number.
  if ((await read()).length === 0) return null;
  await tx.lockContacts([ref]);
  const pending = await openPending(tx, await read());
  if (!pending) return null;

  const { stream, code, to } = pending;
  const digest = (text: string): Buffer => Buffer.from(tx.vault.digest("code", text));
  stream.record(decideCheck(stream.state, timingSafeEqual(digest(bareCode(given)), digest(code)), key));
  if (stream.state.status !== "pending") {
    tx.replaceContent(stream.state.id, { to });
    for (const message of await tx.lockMessages([stream.state.messageId]))
      message.record(decideReplace(message.state, stream.state.id));
  }
  return { state: stream.state, content: { to } };
}

export async function readVerifications(
  store: StoreReads,
  ids: readonly string[],
): Promise<KnownVerification[]> {
  const [states, contents] = await Promise.all([
    store.query((sql) => readStates(sql, VERIFICATIONS, ids)),
    store.contents<VerificationContent>(ids.filter((id) => id.startsWith("ver_"))),
  ]);
  return states.map((state) => ({ state, content: contents.get(state.id) }));
}

/** Records each expiry, and deletes the code. */
export function startCodeExpiry({ store }: Pipeline): Stoppable {
  async function expire(tx: Transaction, jobs: Job<ContactRef>[]): Promise<null[]> {
    await tx.lockContacts(jobs.map(({ payload }) => payload));
    const contents = await tx.contents<VerificationContent>(idsOf(jobs));
    for (const state of await readStates(tx.sql, VERIFICATIONS, idsOf(jobs))) {
      tx.track(VERIFICATIONS, state).record(decideExpiry(state, Math.max(tx.now, state.expiresAt)));
      const content = contents.get(state.id);
      if (content?.code) tx.replaceContent(state.id, { to: content.to });
    }
    return [];
  }
  return store.jobs.start({
    queues: [EXPIRY_QUEUE],
    batchSize: 200,
    handle: (jobs) => store.transact((tx) => expire(tx, jobs)),
  });
}

async function openPending(
  tx: Transaction,
  recent: readonly Verification[],
): Promise<{ stream: VerificationStream; code: string; to: string } | null> {
  const pending = recent.filter((each) => verificationStatus(each, tx.now) === "pending");
  const contents = await tx.contents<VerificationContent>(idsOf(pending));
  for (const state of pending) {
    // An erasure takes the code with it.
    const { to, code } = contents.get(state.id) ?? {};
    if (to && code) return { stream: tx.track(VERIFICATIONS, state), code, to };
  }
  return null;
}

function newCode({ verifications: { digits, isForTests } }: Tenant): string {
  return String(isForTests ? 0 : randomInt(10 ** digits)).padStart(digits, "0");
}

async function guardPrefix(
  tx: Transaction,
  { name, verifications: policy }: Tenant,
  prefix: string,
  isResend: boolean,
): Promise<CodeRefusal | null> {
  if (policy.isForTests) return null;
  const facts = await lockPrefix(tx, name, prefix, policy.answer_seconds * SECOND);
  const refusal = checkPrefix(facts, isResend, policy, tx.now);
  if (refusal?.pauses) {
    tx.write(pausePrefix(tx.sql, name, prefix, refusal.until));
    recordAction(tx, name, "action.prefix_paused", {
      key: "the guard against SMS pumping",
      prefix,
      approved: facts.approved,
      settled: facts.settled,
    });
  }
  return refusal;
}
