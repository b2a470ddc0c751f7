// A row of `messages` that release 0.1.0 wrote last has the whole state, in place of the columns that are searched.
import { DELIVERY_BANDS, SECOND } from "@textrail/domain";
import { type SQL, type SQLWrapper, sql } from "drizzle-orm";
import { messages } from "../schema/projections.ts";

const { state } = messages;

const attempts = sql`(${state} -> 'attempts')::jsonb`;
const countedAttempt = sql`coalesce(jsonb_path_query_first(${attempts}, '$[*] ? (@.status == "delivered")'), ${attempts} -> -1)`;

const deliveryMs = sql`(${state} ->> 'deliveredAt')::float8 - greatest((${state} ->> 'createdAt')::float8, (${state} ->> 'sendAt')::float8)`;

const BAND_STARTS_MS = DELIVERY_BANDS.slice(0, -1).map((bound) => bound * SECOND + 1);

const orFromState = (column: SQLWrapper, old: SQL): SQL => sql`coalesce(${column}, ${old})`;

/** Each column, or its value from the state. */
export const DIMENSIONS = {
  priority: orFromState(messages.priority, sql`${state} ->> 'priority'`),
  country: orFromState(messages.country, sql`${state} ->> 'country'`),
  provider: orFromState(messages.provider, sql`${countedAttempt} ->> 'provider', ''`),
  sender: orFromState(messages.sender, sql`${countedAttempt} ->> 'sender', ''`),
  carrier: orFromState(messages.carrier, sql`${countedAttempt} ->> 'carrier', ''`),
  reason: orFromState(messages.reason, sql`${state} #>> '{reason,code}', ''`),
  band: orFromState(
    messages.band,
    sql`(${sql.param(DELIVERY_BANDS)}::int[])[1 + width_bucket(ceil(${deliveryMs}), ${sql.param(BAND_STARTS_MS)}::float8[])], 0`,
  ),
};
