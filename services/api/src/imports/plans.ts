import { decideOptOut, parsePhone } from "@textrail/domain";
import { Problem } from "@textrail/runtime";
import { type ImportRequest, MAX_DAILY_LIMIT } from "@textrail/schemas";
import {
  type ContactRef,
  changeLimits,
  firstOfEachNumber,
  type LimitRow,
  recordConsent,
  stageLimits,
  suppressOptedOut,
  switchLimitTable,
} from "@textrail/store";
import { parseWholeNumber, type TableOptions } from "@textrail/tables";
import { type Planner, Rejection, tableOptions } from "../uploads/plan.ts";

export function importOptions(request: ImportRequest): TableOptions {
  return {
    ...tableOptions(request),
    withLimit: request.type === "limits",
    limitColumn: request.limit_column,
  };
}

/** Only the phone column is read, so nothing in a file can opt anyone in. */
export const planOptOuts: Planner<ImportRequest, ContactRef & { readonly phone: string }> = ({
  upload,
  tenant,
  request,
  contactId,
}) => ({
  options: importOptions(request),
  batchRows: 250,
  follows: ["opt_outs"],
  parse(row) {
    const parsed = parsePhone(row.phone, tenant.default_region);
    if (!parsed.ok) return new Rejection(parsed.cause, row.phone);
    const phone = parsed.phone.e164;
    return { phone, tenant: tenant.name, contactId: contactId(phone) };
  },
  async apply(tx, rows) {
    const people = await firstOfEachNumber(tx.sql, upload.id, rows);
    await tx.lockContacts(people);
    const change = { source: "import", givenAt: tx.now, importId: upload.id, key: upload.createdBy } as const;
    const contacts = people.map(({ phone, contactId }) => {
      const contact = tx.contact(contactId);
      recordConsent(tx, contact, decideOptOut(contact.state, change), { phone });
      return contact;
    });
    await suppressOptedOut(tx, contacts);
    return people.length;
  },
});

/** A full upload builds a generation under its own id, which nothing reads until it is whole. */
export const planLimits: Planner<ImportRequest, LimitRow> = ({ upload, tenant, request, contactId }) => ({
  options: importOptions(request),
  batchRows: request.mode === "full" ? 5000 : 1000,
  follows: ["limits"],
  parse(row) {
    const parsed = parsePhone(row.phone, tenant.default_region);
    if (!parsed.ok) return new Rejection(parsed.cause, row.phone);
    const limit = parseWholeNumber(row.limit);
    if (!limit.ok) return new Rejection(`The limit cannot be used. ${limit.cause}`, row.limit);
    if (limit.value > MAX_DAILY_LIMIT)
      return new Rejection(`The limit is more than ${MAX_DAILY_LIMIT}.`, row.limit);
    return { contactId: contactId(parsed.phone.e164), dailyLimit: limit.value };
  },
  async apply({ sql }, rows) {
    if (request.mode === "full") return stageLimits(sql, upload.id, rows);
    await changeLimits(sql, tenant.name, rows);
    return (await firstOfEachNumber(sql, upload.id, rows)).length;
  },
  async finish(tx, accepted) {
    if (request.mode !== "full") return;
    if (accepted === 0)
      throw new Problem(422, "no_usable_rows", "No row can be used, so the table stays as it was.", "file");
    await switchLimitTable(tx, tenant.name, upload.id);
  },
});
