import { parseAddress, plainTyped } from "@textrail/domain";
import { MAX_DAILY_LIMIT } from "@textrail/schemas";
import type { Tenant } from "@textrail/settings";
import type { ContactRef, Store } from "@textrail/store";
import { parseWholeNumber } from "@textrail/tables";
import type { ImportRequest } from "../schemas/imports.ts";
import type { LimitRow } from "../store/limit-tables.ts";
import { Rejection, type RowReading, tableOptions } from "./rows.ts";

export interface Person extends ContactRef {
  readonly phone: string;
}

function personOf({ vault }: Store, { name, default_region }: Tenant, typed: string): Person | Rejection {
  const parsed = parseAddress(typed, default_region);
  if (!parsed.ok) return new Rejection(parsed.cause, typed);
  const phone = parsed.phone.e164;
  return { phone, ...vault.contactOf(name, phone) };
}

/** Every row is an opt-out, so nothing in a file can opt anyone in. */
export function optOutReading(store: Store, tenant: Tenant, request: ImportRequest): RowReading<Person> {
  return {
    options: { ...tableOptions(request, tenant), expectUnsubscribed: true },
    batchRows: 250,
    parse: (row) => personOf(store, tenant, row.phone),
  };
}

export function limitReading(store: Store, tenant: Tenant, request: ImportRequest): RowReading<LimitRow> {
  return {
    options: { ...tableOptions(request, tenant), withLimit: true, limitColumn: request.limit_column },
    batchRows: request.mode === "full" ? 10_000 : 1000,
    parse(row) {
      const person = personOf(store, tenant, row.phone);
      if (person instanceof Rejection) return person;
      const limit = parseWholeNumber(plainTyped(row.limit));
      if (!limit.ok) return new Rejection(`The limit cannot be used. ${limit.cause}`, row.limit);
      if (limit.value > MAX_DAILY_LIMIT)
        return new Rejection(`The limit is more than ${MAX_DAILY_LIMIT}.`, row.limit);
      return { contactId: person.contactId, dailyLimit: limit.value };
    },
  };
}
