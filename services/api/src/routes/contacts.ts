import {
  dailyLimit,
  decideOptIn,
  decideOptOut,
  decideOwnLimit,
  isReachable,
  parseAddress,
  requirePhone,
  toPublicEvent,
  usageToday,
} from "@textrail/domain";
import { type Evidence, evidenceId, recordConsent, suppressOptedOut } from "@textrail/messaging";
import { currentTime, Problem, USUAL_BODY_BYTES } from "@textrail/runtime";
import {
  type ContactDocument,
  consentRequestSchema,
  contactSchema,
  ledgerEntrySchema,
  limitRequestSchema,
  numberedPageQuerySchema,
  pageOf,
  phoneSchema,
} from "@textrail/schemas";
import type { Tenant } from "@textrail/settings";
import {
  type ContactRef,
  type ContactStream,
  clearOwnLimit,
  readContact,
  readJoinedHistory,
  type Store,
  setOwnLimit,
  type Transaction,
} from "@textrail/store";
import { z } from "zod";
import type { ApiContext, Routes } from "../context.ts";
import { instantOf, readPage } from "../paging.ts";
import { operationsUnder } from "../route-table.ts";

interface NamedContact extends ContactRef {
  readonly phone: string;
}

const common = {
  params: z.object({ phone: phoneSchema }),
  response: { 200: contactSchema },
};

export function contactOf(store: Store, tenant: Tenant, typed: string, field: string): NamedContact {
  const phone = requirePhone(parseAddress(typed, tenant.default_region), field).e164;
  return { phone, ...store.vault.contactOf(tenant.name, phone) };
}

/** Every id that this person's messages, replies and ledger may be stored under. */
export async function contactIdsOf(
  store: Store,
  tenant: Tenant,
  typed: string,
  field: string,
): Promise<string[]> {
  const ref = contactOf(store, tenant, typed, field);
  return (await store.query(readContact, ref)).ids;
}

const operation = operationsUnder("Contacts");

export function contactRoutes(app: Routes, { store }: ApiContext): void {
  async function change(
    tenant: Tenant,
    typed: string,
    work: (tx: Transaction, contact: ContactStream, named: NamedContact) => Promise<void> | void,
  ): Promise<ContactDocument> {
    const named = contactOf(store, tenant, typed, "phone");
    await store.transact(async (tx) => {
      await tx.lockContacts([named]);
      await work(tx, tx.contact(named.contactId), named);
    });
    return presentContact(store, tenant, named);
  }

  app.get(
    "/v1/contacts/:phone",
    operation(
      "getContact",
      { scope: "read", testKey: "test data", records: [] },
      "Read a person's consent and daily count",
      { ...common },
    ),
    ({ caller: { tenant }, params }) =>
      presentContact(store, tenant, contactOf(store, tenant, params.phone, "phone")),
  );

  app.get(
    "/v1/contacts/:phone/events",
    operation(
      "listContactEvents",
      { scope: "read", testKey: "test data", records: [] },
      "Read a person's consent ledger, oldest first",
      {
        ...common,
        querystring: numberedPageQuerySchema,
        response: { 200: pageOf(ledgerEntrySchema) },
      },
    ),
    async ({ caller, params, query }) => {
      const ids = await contactIdsOf(store, caller.tenant, params.phone, "phone");
      const page = await readPage(
        query.limit,
        (limit) => store.query(readJoinedHistory, ids, Number(query.cursor ?? 0), limit),
        ({ place }) => place,
      );
      const evidence = await store.contents<Evidence>(
        page.data.map(({ stream, seq }) => evidenceId(stream, seq)),
      );
      const data = page.data.map((event) => ({
        ...toPublicEvent(event),
        evidence: evidence.get(evidenceId(event.stream, event.seq)) ?? null,
      }));
      return { ...page, data };
    },
  );

  app.put(
    "/v1/contacts/:phone/consent",
    operation(
      "setConsent",
      {
        scope: "admin",
        testKey: "refused",
        records: ["consent.opted_in", "consent.opted_out"],
        maxBodyBytes: USUAL_BODY_BYTES,
      },
      "Record an opt-in or an opt-out",
      {
        ...common,
        body: consentRequestSchema,
      },
    ),
    ({ caller: { tenant, key }, params, body }) =>
      change(tenant, params.phone, async (tx, contact, { phone }) => {
        const givenAt = Math.min(tx.now, instantOf(body.given_at) ?? tx.now);
        const events = (body.consent === "opted_in" ? decideOptIn : decideOptOut)(contact.state, {
          source: "api",
          givenAt,
          key,
        });
        if (events.length === 0)
          throw new Problem(
            409,
            "newer_opt_out",
            "The person opted out after this opt-in was given.",
            "given_at",
          );
        recordConsent(tx, contact, events, { phone, evidence: body.evidence });
        await suppressOptedOut(tx, [contact]);
      }),
  );

  app.put(
    "/v1/contacts/:phone/limit",
    operation(
      "setDailyLimit",
      { scope: "admin", testKey: "refused", records: ["contact.limit_set"], maxBodyBytes: USUAL_BODY_BYTES },
      "Set a number's own daily limit",
      {
        ...common,
        body: limitRequestSchema,
      },
    ),
    ({ caller: { tenant, key }, params, body }) =>
      change(tenant, params.phone, (tx, contact) => {
        contact.record(decideOwnLimit(body.daily_limit, key));
        tx.write(
          body.daily_limit === null
            ? clearOwnLimit(tx.sql, contact)
            : setOwnLimit(tx.sql, contact, body.daily_limit),
        );
      }),
  );
}

export async function presentContact(
  store: Store,
  tenant: Tenant,
  named: NamedContact,
): Promise<ContactDocument> {
  const { state, usage, ownLimit } = await store.query(readContact, named);
  const now = currentTime();
  const { sent } = usageToday(usage, tenant, now);
  const limit = dailyLimit(ownLimit, tenant);
  return {
    phone: named.phone,
    consent: state.consent,
    reachable: isReachable(state, now),
    daily_limit: limit,
    sent_today: sent,
    remaining: limit === null ? null : Math.max(0, limit - sent),
  };
}
