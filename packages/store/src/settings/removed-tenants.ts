import type { Instant } from "@textrail/domain";
import type { Tenant } from "@textrail/settings";
import { asJson, type Sql, type Statement } from "../database.ts";
import type { Store } from "../store.ts";

/** What is remembered of a tenant, so that its data can expire and be erased once it has left the file. */
export interface NotedTenant extends Pick<Tenant, "name" | "retention" | "default_region"> {
  readonly accounts: readonly string[];
  /** When a process last had it. */
  readonly seenAt: Instant;
}

const PREFIX = "tenant ";

/** Only a file that has just been read changes the terms: a process that is behind says no more than that it is there. */
export function noteTenants(
  sql: Sql,
  tenants: Iterable<Tenant>,
  seenAt: Instant,
  what: "read" | "still served",
): Statement {
  const noted = [...tenants].map(
    ({ name, retention, default_region, accounts }): NotedTenant => ({
      name,
      retention,
      default_region,
      accounts: Object.keys(accounts),
      seenAt,
    }),
  );
  return sql`
    insert into marks select ${PREFIX} || (noted ->> 'name'), noted::text
    from jsonb_array_elements(${asJson(noted)}::text::jsonb) as noted order by 1
    on conflict (name) do update set value = case when ${what === "read"} then excluded.value
      else (marks.value::jsonb || ${asJson({ seenAt })}::text::jsonb)::text end`;
}

/** Those that this process lacks. Another may still have them. */
export async function readAbsentTenants(store: Store): Promise<NotedTenant[]> {
  const rows = await store.query(
    (sql) =>
      sql<{ value: string }[]>`select value from marks where name > ${PREFIX} and name < ${`${PREFIX}~`}`,
  );
  return rows
    .map(({ value }): NotedTenant => JSON.parse(value))
    .filter(({ name }) => !store.tenants.has(name));
}

/** Stands in for a tenant that has left the file, so that its people can be erased. It can reach nobody. */
export async function findRemovedTenant(store: Store, name: string): Promise<Tenant | undefined> {
  // Every tenant that there has ever been has a row here, even one that left before any was noted.
  const [known] = await store.query((sql) => sql`select from limit_tables where tenant = ${name}`.values());
  const [model] = store.tenants.values();
  if (!known || !model) return undefined;
  const noted = (await readAbsentTenants(store)).find((each) => each.name === name);
  const { default_region } = noted ?? model;
  return {
    ...store.directory.forTests(model),
    name,
    default_region,
    senders: [],
    templates: {},
    webhooks: [],
  };
}
