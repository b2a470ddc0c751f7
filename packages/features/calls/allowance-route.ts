import { type ApiContext, operationsUnder, type Routes } from "@textrail/api";
import { DAY, dailyLimit, type Phone, parseAddress, requirePhone } from "@textrail/domain";
import { Batcher, Problem } from "@textrail/runtime";
import { idempotencyKeySchema, phoneSchema } from "@textrail/schemas";
import type { Tenant } from "@textrail/settings";
import { type ContactRef, IDEMPOTENCY_KEY_DAYS, keepFirstValue, type Transaction } from "@textrail/store";
import { z } from "zod";
import { decideAllowance } from "./domain/allowance.ts";
import { type AllowanceDocument, allowanceSchema } from "./schemas.ts";

interface Ask extends ContactRef {
  readonly policy: Tenant;
  readonly phone: Phone;
  readonly idempotencyKey: string | undefined;
}

/** It is stored for an idempotency key, so it holds no number. */
type Answer = Omit<AllowanceDocument, "phone"> & { readonly contactId: string };

const operation = operationsUnder("Contacts");

export function allowanceRoutes(app: Routes, { store }: ApiContext): void {
  const asks = new Batcher<Ask, Answer>({
    flush: (batch) =>
      store.transactEach(
        batch,
        takeAllowances,
        (ask) => ask && { tenant: ask.tenant, share: "sends", kind: "calls", lock: ask.contactId },
      ),
    maxBatch: 100,
    maxWaiting: 5000,
    spacingMs: 2,
  });

  app.post(
    "/v1/contacts/:phone/allowance",
    operation(
      "takeAllowance",
      { scope: "send", testKey: "refused", records: [], takesOwnTurns: true },
      "Take one of a number's daily allowance, for a call made elsewhere",
      {
        description: `A repeat of an Idempotency-Key within ${IDEMPOTENCY_KEY_DAYS} days gets the first answer, and takes nothing.`,
        params: z.object({ phone: phoneSchema }),
        headers: z.object({ "idempotency-key": idempotencyKeySchema.optional() }),
        response: { 200: allowanceSchema },
      },
    ),
    async ({ caller: { tenant }, params, headers }) => {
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
    const earlier = await keepFirstValue(tx.sql, digest, answer, tx.now + IDEMPOTENCY_KEY_DAYS * DAY);
    if (earlier) return earlier;
  }
  if (decision.reason === null) tx.contact(contactId).usage = decision.usage;
  return answer;
}
