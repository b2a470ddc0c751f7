import {
  type Backoff,
  backoffMs,
  DAY,
  HOUR,
  type Instant,
  type MessageContent,
  outgoingBody,
  parseAttemptId,
  type Receipt,
  SECOND,
  sendsMedia,
} from "@textrail/domain";
import { defineQueue, type Job, scheduleJobs } from "@textrail/jobs";
import {
  adoptEvidence,
  type Pipeline,
  type ProviderReport,
  SIBLINGS_READ,
  senderOfText,
} from "@textrail/messaging";
import type { ReceiptWebhook } from "@textrail/providers";
import { currentTime, Problem, type Stoppable } from "@textrail/runtime";
import type { Account } from "@textrail/settings";
import { latestMessagesTo, type Transaction } from "@textrail/store";

/** A receipt that matched nothing when it came, usually because the provider's reply was slower. */
interface Orphan {
  readonly account: string;
  readonly receipt: Receipt;
  readonly arrivedAt: Instant;
  readonly echo?:
    | { readonly tenant: string; readonly contactId: string; readonly bodyDigest: string }
    | undefined;
}

const ORPHAN_QUEUE = defineQueue<Orphan>("orphan_receipts");
const ORPHAN_BACKOFF: Backoff = { firstMs: 250, capMs: 12 * HOUR };
const KEEP_ORPHANS_MS = 3 * DAY;

function reportOf(account: string, receipt: Receipt, attemptId: string | null): ProviderReport {
  return {
    account,
    about: attemptId ? parseAttemptId(attemptId) : null,
    outcome: { kind: "accepted", receipt },
  };
}

/** Resolves once the receipt is committed, in its message or as an orphan. */
export async function ingestReceipt(
  { store, outcomes }: Pipeline,
  account: Account,
  webhook: ReceiptWebhook,
): Promise<void> {
  const { receipt, attemptId, echo } = webhook;
  if (await outcomes.record({ ...reportOf(account.name, receipt, attemptId), isWebhook: true })) return;
  if (webhook.isForAttemptOnly)
    throw new Problem(
      403,
      "bad_signature",
      "This callback URL is for another message than the receipt names.",
    );
  const tenant = account.tenant.name;
  const payload: Orphan = {
    account: account.name,
    receipt,
    arrivedAt: currentTime(),
    echo: echo && {
      tenant,
      contactId: senderOfText(store, tenant, echo.to).contactId,
      bodyDigest: store.vault.digest("body", echo.body),
    },
  };
  const id = store.vault.digest("receipt", account.name, JSON.stringify(receipt));
  await store.query(scheduleJobs, [ORPHAN_QUEUE.job(id, currentTime(), payload)]);
}

export function startOrphanJoiner({ store, outcomes, accounts }: Pipeline): Stoppable {
  async function join({ payload: orphan, tries }: Job<Orphan>): Promise<Instant | null> {
    const timeoutMs = (accounts.get(orphan.account)?.settings.timeout_seconds ?? 0) * SECOND;
    const isReplyOverdue = currentTime() - orphan.arrivedAt > timeoutMs;
    const report = { ...reportOf(orphan.account, orphan.receipt, null), isReplyOverdue };
    if (await outcomes.record(report)) return null;
    const turn = orphan.echo && ({ tenant: orphan.echo.tenant, share: "changes", kind: "receipts" } as const);
    if (turn && (await store.transact((tx) => joinByEcho(tx, orphan), turn))) return null;
    const now = currentTime();
    return now - orphan.arrivedAt > KEEP_ORPHANS_MS
      ? null
      : now + backoffMs(ORPHAN_BACKOFF, tries, Math.random());
  }
  return store.jobs.start({
    queues: [ORPHAN_QUEUE],
    batchSize: 50,

    handle: (jobs) => Promise.all(jobs.map(join)),
  });
}

/** With the reply lost and our query string dropped, only the recipient and the words are left to go by. */
async function joinByEcho(tx: Transaction, { account, receipt, arrivedAt, echo }: Orphan): Promise<boolean> {
  if (!echo) return false;
  const unknowns = (await latestMessagesTo(tx.sql, echo.contactId, SIBLINGS_READ)).flatMap((message) =>
    message.attempts
      .filter((each) => each.status === "unknown" && each.account === account && each.startedAt <= arrivedAt)
      .map(({ attempt }) => ({ message, attempt })),
  );
  const contents = await tx.contents<MessageContent>(unknowns.map(({ message }) => message.id));
  const match = unknowns.find(({ message }) => {
    const content = contents.get(message.id);
    return content && tx.vault.digest("body", outgoingBody(content, sendsMedia(message))) === echo.bodyDigest;
  });
  if (!match) return false;
  const unknown = { ...echo, account, messageId: match.message.id, attempt: match.attempt };
  return (await adoptEvidence(tx, unknown, [receipt])) === "adopted";
}
