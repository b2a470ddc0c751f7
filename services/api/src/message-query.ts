import { DELIVERY_BANDS, idsOf, senderLabel, statusesIn, ungrouped } from "@textrail/domain";
import { currentTime } from "@textrail/runtime";
import { type MessageUrlQuery, NONE } from "@textrail/schemas";
import type { Tenant } from "@textrail/settings";
import { type CountedFilters, type MessageFilters, metadataTag, type Store } from "@textrail/store";
import type { FastifyRequest } from "fastify";
import { instantOf } from "./paging.ts";
import { contactIdsOf } from "./routes/contacts.ts";

const METADATA = "metadata.";

/** A hook that gathers `metadata.order=17` under `metadata`, as OpenAPI describes parameters with free names. */
export async function gatherMetadata(request: FastifyRequest): Promise<void> {
  const all = Object.entries(request.query as object);
  const entries = all.filter(([name]) => name.startsWith(METADATA));
  if (entries.length === 0) return;
  const rest = all.filter(([name]) => !name.startsWith(METADATA));
  request.query = { metadata: Object.fromEntries(entries), ...Object.fromEntries(rest) };
}

export async function filtersOf(
  store: Store,
  tenant: Tenant,
  query: MessageUrlQuery,
): Promise<MessageFilters> {
  const { to, due_for: sender } = query;
  const [entry] = Object.entries(query.metadata ?? {});
  return {
    tenant: tenant.name,
    contactIds: to === undefined ? undefined : await contactIdsOf(store, tenant, to, "to"),
    status: query.status,
    since: instantOf(query.since),
    until: instantOf(query.until),
    campaign: query.campaign,
    providerId: query.provider_id,
    key: query.key,
    tag: entry && metadataTag(store.vault, tenant.name, [entry[0].slice(METADATA.length), entry[1]]),
    dueFor: sender ? { sender, at: currentTime() } : undefined,
    counted: {
      statuses: query.outcome && statusesIn(query.outcome),
      priority: query.priority,
      country: query.country?.toUpperCase(),
      provider: emptyForNone(query.provider),
      carrier: emptyForNone(query.carrier),
      reason: emptyForNone(query.reason),
      band:
        query.delivery_band === "longer" ? DELIVERY_BANDS.at(-1) : Number(query.delivery_band) || undefined,
      ...senderFilters(tenant, query),
    },
  };
}

function emptyForNone(value: string | undefined): string | undefined {
  return value === NONE ? "" : value;
}

/** The counts know only a sender's id, so its number and its account are read from the settings. */
function senderFilters({ senders }: Tenant, { sender, account }: MessageUrlQuery): CountedFilters {
  const named =
    sender === undefined
      ? undefined
      : [
          emptyForNone(sender) ?? sender,
          ...idsOf(senders.filter((each) => senderLabel(each) === ungrouped(sender))),
        ];
  if (account === undefined) return { senders: named };
  if (account === NONE) return { senders: named, exceptSenders: ["", ...idsOf(senders)] };
  const ofAccount = idsOf(senders.filter((each) => each.account === account));
  return { senders: ofAccount.filter((id) => named?.includes(id) ?? true) };
}
