import type { Instant, Recorded } from "@textrail/domain";
import { idBoundary } from "@textrail/runtime";
import { and, desc, gt, inArray, lt } from "drizzle-orm";
import type { Reader } from "../database.ts";
import { events } from "../schema/index.ts";
import type { Transaction } from "./transaction.ts";

/** Stands for the tenant in an action on something that belongs to none. */
export const NO_TENANT = "";

/** A page, newest first, of what belongs to `tenants`, or to anyone when that is null. */
export interface TenantsPage {
  readonly tenants: readonly string[] | null;
  readonly before: string | undefined;
  readonly limit: number;
}

/** Notes who did something that has no stream of its own. */
export function recordAction(
  tx: Transaction,
  tenant: string,
  type: `action.${string}`,
  data: { readonly key: string; readonly [fact: string]: unknown },
): void {
  tx.append({ stream: tx.newId("act"), seq: 1, tenant, type, data });
}

export async function listActions(reader: Reader, page: TenantsPage): Promise<Recorded[]> {
  const rows = await reader
    .select()
    .from(events)
    .where(
      and(
        gt(events.stream, "act_"),
        lt(events.stream, "act_~"),
        page.before === undefined ? undefined : lt(events.stream, page.before),
        page.tenants ? inArray(events.tenant, page.tenants) : undefined,
      ),
    )
    .orderBy(desc(events.stream))
    .limit(page.limit);
  return rows.map((row) => ({ ...row, at: row.at.getTime() }));
}

export async function actionsBefore(
  tx: Transaction,
  tenant: string,
  cutoff: Instant,
  limit: number,
): Promise<string[]> {
  const rows = await tx.sql<{ stream: string }[]>`
    select stream from events
    where stream > 'act_' and stream < ${idBoundary("act", cutoff)} and tenant = ${tenant} limit ${limit}`;
  return rows.map((row) => row.stream);
}
