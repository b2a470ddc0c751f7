import { setTimeout as sleep } from "node:timers/promises";
import { type ApiContext, operationsUnder, type Routes } from "@textrail/api";
import {
  type Contact,
  LINE_TYPES,
  type LookupFailure,
  parseAddress,
  requirePhone,
  SECOND,
  toRfc3339,
} from "@textrail/domain";
import { type Evidence, evidenceId } from "@textrail/messaging";
import { currentTime, isPast, Problem } from "@textrail/runtime";
import { phoneSchema, timeSchema } from "@textrail/schemas";
import { type ContactRef, readContact, type Store } from "@textrail/store";
import { z } from "zod";
import { freshLine, LOOKUP_CACHE_DAYS } from "./domain/lookup.ts";
import { lookupRequestId, numberLookupQueue } from "./store.ts";

const PATIENCE_MS = 8 * SECOND;
const POLL_MS = 100;
const MAX_LOOKUPS_AT_ONCE = 100;

const FAILURES: Readonly<Record<LookupFailure, Problem>> = {
  spend_limit: new Problem(
    409,
    "spend_limit",
    "The tenant has reached its daily spend cap, or the share of it that lookups may take.",
  ),
  provider_failed: new Problem(
    502,
    "lookup_failed",
    "The provider did not look the number up. The log has its answer.",
  ),
};

const numberLookupSchema = z
  .object({
    phone: z.string(),
    line_type: z.enum(LINE_TYPES),
    carrier: z.string().nullable(),
    checked_at: timeSchema,
  })
  .meta({ id: "NumberLookup" });

const operation = operationsUnder("Contacts");

export function lookupRoutes(app: Routes, { store }: ApiContext): void {
  app.get(
    "/v1/contacts/:phone/lookup",
    operation(
      "lookUpContact",
      {
        scope: "read",
        testKey: "refused",
        records: ["contact.looked_up"],
        atOnce: MAX_LOOKUPS_AT_ONCE,
        takesOwnTurns: true,
      },
      "Read a number's line type and carrier",
      {
        description: `The provider is asked, at a price, unless it has answered within ${LOOKUP_CACHE_DAYS} days.`,
        params: z.object({ phone: phoneSchema }),
        response: { 200: numberLookupSchema },
      },
    ),
    async ({ caller: { tenant, key }, params }) => {
      const phone = requirePhone(parseAddress(params.phone, tenant.default_region), "phone").e164;
      if (!tenant.lookup)
        throw new Problem(409, "lookup_not_configured", "The tenant's settings have no lookup.");

      const ref = store.vault.contactOf(tenant.name, phone);
      const { state } = await store.query(readContact, ref);
      const { type, checkedAt, seq } =
        freshLine(state, currentTime()) ?? (await askProvider(store, ref, phone, key));
      const [evidence] = (await store.contents<Evidence>([evidenceId(ref.contactId, seq)])).values();
      return { phone, line_type: type, carrier: evidence?.carrier ?? null, checked_at: toRfc3339(checkedAt) };
    },
  );
}

/** The sender does the asking, so that requests for one number share a lookup, and all keep to the account's budget. */
async function askProvider(
  store: Store,
  ref: ContactRef,
  to: string,
  key: string,
): Promise<NonNullable<Contact["line"]>> {
  const askedAt = await store.transact(
    async (tx) => {
      await tx.lockContacts([ref]);
      tx.keepContent(lookupRequestId(ref.contactId), ref.tenant, { to, key });
      tx.schedule(numberLookupQueue(ref.tenant, true).job(ref.contactId, tx.now, ref));
      return tx.now;
    },
    { tenant: ref.tenant, share: "reads", kind: "lookups", lock: `lookup ${ref.contactId}` },
  );

  while (!isPast(askedAt + PATIENCE_MS)) {
    await sleep(POLL_MS);
    const { state, usage } = await store.query(readContact, ref);
    const line = freshLine(state, currentTime());
    if (line) return line;
    if (usage.lookupFailure && usage.lookupFailure.at >= askedAt) throw FAILURES[usage.lookupFailure.cause];
  }
  throw new Problem(
    503,
    "lookup_pending",
    "The lookup has not finished. Ask again, and check that a sender is running.",
  );
}
