import { type Backoff, type Failing, MINUTE, nextTryAt, SECOND } from "@textrail/domain";
import { defineQueue } from "@textrail/jobs";
import type { Transaction } from "../log/transaction.ts";
import { keepDeadJob } from "./dead-letters.ts";
import { dequeue } from "./send-queue.ts";

/** Puts a message back in its line, when its dead letter is retried. */
export const REQUEUE_QUEUE = defineQueue("send");

/** Slower than a job's, since each try holds up the account. */
const FAILED_CLAIM_BACKOFF: Backoff = { firstMs: 10 * SECOND, capMs: 5 * MINUTE };

/** Takes a message that could not be claimed out of the others' way. True once it is a dead letter. */
export async function failInLine(tx: Transaction, id: string, error: unknown): Promise<boolean> {
  const [row] = await tx.sql<(Failing & { tenant: string })[]>`
    select tenant, coalesce(failures, 0) as failures, (extract(epoch from failing_since) * 1000)::float8 as "failingSince"
    from send_queue where message_id = ${id} for update`;
  if (!row) return false;
  const againAt = nextTryAt(row, FAILED_CLAIM_BACKOFF, tx.now, Math.random());
  if (againAt === null) {
    tx.write(dequeue(tx.sql, [id]));
    keepDeadJob(tx, row.tenant, REQUEUE_QUEUE.job(id, tx.now), error);
    return true;
  }
  tx.write(tx.sql`
    update send_queue
    set due_at = ${new Date(againAt)}, failures = ${row.failures + 1}, failing_since = coalesce(failing_since, now())
    where message_id = ${id}`);
  return false;
}
