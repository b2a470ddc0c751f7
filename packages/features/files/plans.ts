import { decideOptOut } from "@textrail/domain";
import { acceptMessages, recordConsent, suppressOptedOut } from "@textrail/messaging";
import { Problem } from "@textrail/runtime";
import type { Tenant } from "@textrail/settings";
import type { Store, Transaction } from "@textrail/store";
import { type CampaignOrder, type CampaignRow, campaignReading, describeRepeat } from "./reading/campaign.ts";
import { limitReading, optOutReading, type Person } from "./reading/imports.ts";
import { type RowReading, repeatsAmong } from "./reading/rows.ts";
import type { ImportRequest } from "./schemas/imports.ts";
import { notErasedSince } from "./store/campaign-messages.ts";
import { changeLimits, type LimitRow, stageLimits, switchLimitTable } from "./store/limit-tables.ts";
import { firstOfEachNumber, type RejectedRow } from "./store/rows.ts";
import type { RowCounts, Upload, UploadKind } from "./store/uploads.ts";

/** All that differs between one kind of upload and another. */
export interface Plan<Row> extends RowReading<Row> {
  /** It starts once the tenant's earlier uploads of these kinds have finished. */
  readonly follows: readonly UploadKind[];
  /** Returns how many of the rows are new to the file. It adds to `report` any that it leaves out. */
  apply(tx: Transaction, rows: readonly Row[], report: RejectedRow[]): Promise<number>;
  /** Runs in the transaction that completes the upload. A Problem that it throws fails it. */
  finish?(tx: Transaction, counts: RowCounts): Promise<void>;
}

export type Planner<Request, Row> = (
  store: Store,
  tenant: Tenant,
  request: Request,
  upload: Upload,
) => Plan<Row>;

/** It follows the tenant's earlier imports, so that an opt-out list that is still loading is obeyed. */
export const planCampaign: Planner<CampaignOrder, CampaignRow> = (store, tenant, request, upload) => ({
  ...campaignReading(store, tenant, request, upload.createdAt.getTime()),
  follows: ["opt_outs", "limits"],
  async apply(tx, rows, report) {
    const firsts = await firstOfEachNumber(tx.sql, upload.id, rows);
    const kept = await notErasedSince(tx.sql, upload.createdAt, firsts);
    report.push(...repeatsAmong({ describeRepeat }, rows, firsts));
    for (const { line } of firsts.filter((row) => !kept.includes(row)))
      report.push({ line, cause: "The person was erased after the upload.", value: "" });
    await acceptMessages(
      tx,
      kept.map(({ draft }) => ({
        tenant,
        draft: { ...draft, facts: { campaignId: upload.id, key: upload.createdBy, ...draft.facts } },
      })),
    );
    return firsts.length;
  },
});

export const planOptOuts: Planner<ImportRequest, Person> = (store, tenant, request, upload) => ({
  ...optOutReading(store, tenant, request),
  follows: ["opt_outs"],
  async apply(tx, rows) {
    const people = await firstOfEachNumber(tx.sql, upload.id, rows);
    await tx.lockContacts(people);
    // The opt-out of someone who has been erased since the upload counts, but their number is not kept.
    const kept = new Set(await notErasedSince(tx.sql, upload.createdAt, people));
    const change = { source: "import", givenAt: tx.now, importId: upload.id, key: upload.createdBy } as const;
    const contacts = people.map((person) => {
      const contact = tx.contact(person.contactId);
      recordConsent(tx, contact, decideOptOut(contact.state, change), {
        phone: kept.has(person) ? person.phone : undefined,
      });
      return contact;
    });
    await suppressOptedOut(tx, contacts);
    return people.length;
  },
  async finish(_tx, { accepted, rejected }) {
    if (accepted === 0 && rejected > 0)
      throw new Problem(422, "no_usable_rows", "No row can be used, so nobody was opted out.", "file");
  },
});

/** A full upload builds a generation of its own, which nothing reads until it is whole. */
export const planLimits: Planner<ImportRequest, LimitRow> = (store, tenant, request, upload) => ({
  ...limitReading(store, tenant, request),
  follows: ["limits"],
  async apply({ sql }, rows) {
    if (request.mode === "full") return stageLimits(sql, upload.place, rows);
    await changeLimits(sql, tenant.name, rows);
    return (await firstOfEachNumber(sql, upload.id, rows)).length;
  },
  async finish(tx, { accepted }) {
    if (request.mode !== "full") return;
    if (accepted === 0)
      throw new Problem(422, "no_usable_rows", "No row can be used, so the table stays as it was.", "file");
    await switchLimitTable(tx, tenant.name, upload.place);
  },
});
