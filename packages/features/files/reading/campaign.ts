import {
  DEFAULTS,
  type Draft,
  draftMessage,
  findTemplate,
  type Instant,
  InvalidRequest,
  type MessageRequest,
  renderTemplate,
  templateVariables,
} from "@textrail/domain";
import type { Tenant } from "@textrail/settings";
import type { ContactRef, Store } from "@textrail/store";
import type { CampaignRequest } from "../schemas/campaigns.ts";
import type { RejectedRow } from "../store/rows.ts";
import { type ReadRow, Rejection, type RowReading, tableOptions } from "./rows.ts";

export interface CampaignRow extends ContactRef {
  readonly line: number;
  readonly draft: Draft;
  /** Under `send_different`, what makes two rows the same. */
  readonly key: string | undefined;
}

/** A campaign keeps its template as it was when the file was accepted. */
export type CampaignOrder = CampaignRequest & { readonly pinned?: Tenant["templates"] | undefined };

/** Throws {@link InvalidRequest}, here or from `parse`, for a fault that every row would share. */
export function campaignReading(
  store: Store,
  current: Tenant,
  { pinned, ...request }: CampaignOrder,
  now: Instant,
): RowReading<CampaignRow> {
  const tenant = { ...current, templates: pinned ?? current.templates };
  const { template, body } = request;
  const columns = templateVariables(
    template === undefined ? (body ?? "") : findTemplate(template, tenant).body,
  );

  // Replacing an object's keys in a spread is several times quicker than adding them.
  const shared: MessageRequest = { to: "", body, variables: undefined, ...request, priority: "bulk" };

  function draft({ phone, values }: ReadRow): Draft {
    const rendered = body === undefined ? undefined : renderTemplate(body, values);
    const variables = template === undefined ? undefined : values;
    return draftMessage(
      { ...shared, to: phone, body: rendered?.ok ? rendered.body : body, variables },
      tenant,
      now,
    );
  }

  return {
    options: {
      ...tableOptions(request, tenant),
      columns,
      hiddenRows: request.hidden_rows ?? DEFAULTS.campaign.hidden_rows,
      skipUnsubscribed: (request.unsubscribed_rows ?? DEFAULTS.campaign.unsubscribed_rows) === "skip",
      mayCall: (request.fallback ?? tenant.fallback.default).some((step) => step.channel === "voice"),
    },
    describeRepeat,
    batchRows: 250,
    parse(row) {
      const empty = columns.find((name) => row.values[name] === "");
      if (empty !== undefined) return new Rejection(`The cell for {{${empty}}} is empty.`, row.phone);
      try {
        const drafted = draft(row);
        const contact = store.vault.contactOf(tenant.name, drafted.content.to);
        const key =
          (request.duplicates ?? DEFAULTS.campaign.duplicates) === "send_different"
            ? store.vault.digest("row", contact.contactId, drafted.content.body)
            : undefined;
        return { line: row.line, draft: drafted, key, ...contact };
      } catch (error) {
        if (!(error instanceof InvalidRequest)) throw error;
        const isRows =
          error.field === "to" ||
          error.code === "no_sender" ||
          (error.field === "body" && columns.length > 0);
        if (isRows) return new Rejection(error.message, row.phone);
        throw error;
      }
    },
  };
}

export function describeRepeat({ line, key, draft }: CampaignRow): RejectedRow {
  const cause = key
    ? "A duplicate: an earlier row has this number and this text."
    : "A duplicate: an earlier row has this number. With duplicates=send_different, it goes if its text differs.";
  return { line, cause, value: draft.content.to };
}
