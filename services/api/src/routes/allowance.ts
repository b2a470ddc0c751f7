import {
  DAY,
  dailyLimit,
  decideAllowance,
  type Instant,
  isTestTenant,
  localDay,
  type Phone,
  parseAddress,
  requirePhone,
  SECOND,
  toRfc3339,
} from "@textrail/domain";
import { Batcher, currentTime, isPast, Problem } from "@textrail/runtime";
import {
  type AllowanceDocument,
  allowanceSchema,
  idempotencyKeySchema,
  type LimitTotalsDocument,
  limitTotalsSchema,
  phoneSchema,
} from "@textrail/schemas";
import type { Tenant } from "@textrail/settings";
import {
  type ContactRef,
  countLimits,
  IDEMPOTENCY_KEY_DAYS,
  keepMemo,
  type LimitTotals,
  limitTableVersion,
  type Store,
  type Transaction,
} from "@textrail/store";
import { z } from "zod";
import { type ApiContext, operationsUnder, type Routes } from "../context.ts";

interface Ask extends ContactRef {
  readonly policy: Tenant;
  readonly phone: Phone;
  readonly idempotencyKey: string | undefined;
}

/** It is stored for an idempotency key, so it holds no number. */
type Answer = Omit<AllowanceDocument, "phone"> & { readonly contactId: string };

/** A table of up to this many numbers is counted for each request. A larger one's count is used again. */
const SMALL_TABLE = 10_000;
const RECOUNT_AFTER_MS = 30 * SECOND;

const operation = operationsUnder("Contacts");

export function allowanceRoutes(app: Routes, { store }: ApiContext): void {
  const asks = new Batcher<Ask, Answer>({
    flush: (batch) => store.transactEach(batch, takeAllowances),
    maxBatch: 100,
    maxWaiting: 5000,
    spacingMs: 2,
  });
  const totalsOf = limitCounter(store);

  app.post(
    "/v1/contacts/:phone/allowance",
    operation("takeAllowance", "send", "Take one of a number's daily allowance, for a call made elsewhere", {
      description: `A repeat of an Idempotency-Key within ${IDEMPOTENCY_KEY_DAYS} days gets the first answer, and takes nothing.`,
      params: z.object({ phone: phoneSchema }),
      headers: z.object({ "idempotency-key": idempotencyKeySchema.optional() }),
      response: { 200: allowanceSchema },
    }),
    async ({ caller: { tenant }, params, headers }) => {
      if (isTestTenant(tenant.name))
        throw new Problem(403, "test_key", "A test key takes no allowance. Use a live key.");
      const phone = requirePhone(parseAddress(params.phone, tenant.default_region), "phone");
      const ref = store.vault.contactOf(tenant.name, phone.e164);
      const { contactId, ...answer } = await asks.add({
        ...ref,
        policy: tenant,
        phone,
        idempotencyKey: headers["idempotency-key"],
      });
      if (contactId !== ref.contactId)
        throw new Problem(
          422,
          "idempotency_key_reused",
          "This idempotency key was used for another number.",
          "idempotency_key",
        );
      return { phone: phone.e164, ...answer };
    },
  );

  app.get(
    "/v1/limits",
    operation("getLimits", "read", "Read the totals of the table of daily limits", {
      description: `Those of a table with over ${SMALL_TABLE} numbers may be ${RECOUNT_AFTER_MS / SECOND} seconds old.`,
      response: { 200: limitTotalsSchema },
    }),
    ({ caller }) => totalsOf(caller.tenant),
  );
}

async function takeAllowances(tx: Transaction, asks: readonly Ask[]): Promise<Answer[]> {
  await tx.lockContacts(asks);
  const answers: Answer[] = [];
  for (const ask of asks) answers.push(await takeAllowance(tx, ask));
  return answers;
}

async function takeAllowance(
  tx: Transaction,
  { contactId, policy, phone, idempotencyKey }: Ask,
): Promise<Answer> {
  const recipient = tx.recipient(contactId, policy);
  const decision = decideAllowance(phone, { recipient, policy, now: tx.now });
  const { sent } = decision.reason === null ? decision.usage : recipient.usage;
  const limit = dailyLimit(recipient.ownLimit, policy);
  const answer: Answer = {
    contactId,
    allowed: decision.reason === null,
    reason: decision.reason,
    daily_limit: limit,
    sent_today: sent,
    remaining: limit === null ? null : Math.max(0, limit - sent),
  };
  if (idempotencyKey !== undefined) {
    const digest = tx.vault.digest("allowance", policy.name, idempotencyKey);
    const earlier = await keepMemo(tx.sql, digest, answer, tx.now + IDEMPOTENCY_KEY_DAYS * DAY);
    if (earlier) return earlier;
  }
  if (decision.reason === null) tx.contact(contactId).usage = decision.usage;
  return answer;
}

interface Count {
  readonly version: string;
  readonly at: Instant;
  readonly totals: Promise<LimitTotals>;
}

/** Requests share a large table's count, also while it is being made, until an import ends or the day does. */
function limitCounter(store: Store): (tenant: Tenant) => Promise<LimitTotalsDocument> {
  const counts = new Map<string, Count>();
  const isLarge = (count: Count): Promise<boolean> =>
    count.totals.then(
      ({ numbers }) => numbers > SMALL_TABLE,
      () => false,
    );

  return async ({ name, limits }) => {
    const day = localDay(currentTime(), limits.time_zone);
    const version = `${day} ${await store.read(limitTableVersion, name)}`;
    let count = counts.get(name);
    if (count?.version !== version || isPast(count.at + RECOUNT_AFTER_MS) || !(await isLarge(count))) {
      count = { version, at: currentTime(), totals: store.read(countLimits, name, day) };
      counts.set(name, count);
    }
    const { numbers, atLimit, average } = await count.totals;
    return {
      total_numbers: numbers,
      at_limit: atLimit,
      average_limit: average,
      counted_at: toRfc3339(count.at),
    };
  };
}
