import {
  formsOf,
  groupBy,
  holdsNumber,
  type Instant,
  type IsWanted,
  idsOf,
  type MessageContent,
  redact,
  SECOND,
} from "@textrail/domain";
import { defineQueue } from "@textrail/jobs";
import { idBoundary, type Stoppable } from "@textrail/runtime";
import { withoutConnectTo } from "@textrail/settings";
import { asJson } from "../database.ts";
import { deleteTags } from "../log/message-rows.ts";
import type { Transaction } from "../log/transaction.ts";
import { metadataTag } from "../queries/message-filters.ts";
import type { Store } from "../store.ts";

/**
 * A search of one tenant's contents for an erased number. Any of them may hold it, such as another person's text or
 * a file's rejected row, so all are opened. It knows the number only by keyed hashes.
 */
export interface MentionSearch {
  readonly id: string;
  readonly tenant: string;
  readonly contactIds: readonly string[];
  readonly digests: readonly string[];
  /** The last two digits, which spare nearly every other number a hash. */
  readonly ending: string;
  readonly erasedAt: Instant;
  /** The last content that it has been through. */
  readonly after: string;
}

const QUEUE = defineQueue<MentionSearch>("mention_search");
const ROWS_PER_STEP = 500;
const BYTES_PER_STEP = 2 * 1024 * 1024;
const STEPS_AT_ONCE = 10;
/** Searches that begin together share one pass. */
const BEGIN_EVERY_MS = 10 * SECOND;

const nextBeginning = (now: Instant): Instant => now + BEGIN_EVERY_MS - (now % BEGIN_EVERY_MS);

export function beginMentionSearch(
  tx: Transaction,
  tenant: string,
  { phone, contactIds }: { readonly phone: string; readonly contactIds: readonly string[] },
): MentionSearch {
  const digests = formsOf(phone).map((form) => tx.vault.digest("mention", form));
  const id = tx.newId("ers");
  const search = { id, tenant, contactIds, digests, ending: phone.slice(-2), erasedAt: tx.now, after: "" };
  tx.schedule(QUEUE.job(id, nextBeginning(tx.now), search));
  return search;
}

/** Finishes a search of few contents without waiting for its job. False where it is left to that. */
export async function searchAtOnce(store: Store, search: MentionSearch): Promise<boolean> {
  let after: string | undefined = "";
  for (let steps = 0; steps < STEPS_AT_ONCE && after !== undefined; steps++) {
    const from: string = after;
    after = await store.transact(async (tx) =>
      (await mustWait(store, tx, search)) ? from : searchStep(store, tx, [{ ...search, after: from }]),
    );
    if (after === from) break;
  }
  if (after !== undefined) return false;
  await store.query((sql) => sql`delete from jobs where queue = ${QUEUE.name} and id = ${search.id}`);
  return true;
}

export function startMentionSearches(store: Store): Stoppable {
  /** Says when each is due again, unless it is done. */
  async function advance(tx: Transaction, searches: readonly MentionSearch[]): Promise<[string, Instant][]> {
    const waiting: MentionSearch[] = [];
    for (const search of searches) if (await mustWait(store, tx, search)) waiting.push(search);
    const ready = searches.filter((search) => !waiting.includes(search));
    const after = ready.length > 0 ? await searchStep(store, tx, ready as Searches) : undefined;
    const goingOn = after === undefined ? [] : idsOf(ready);
    tx.write(tx.sql`
      update jobs set payload = (payload::jsonb || ${asJson({ after })}::text::jsonb)::json
      where queue = ${QUEUE.name} and id = any(${goingOn}::text[])`);
    return [
      ...waiting.map(({ id }): [string, Instant] => [id, nextBeginning(tx.now)]),
      ...goingOn.map((id): [string, Instant] => [id, tx.now]),
    ];
  }
  return store.jobs.start({
    queues: [QUEUE],
    batchSize: 200,
    async handle(jobs) {
      const dueAt = new Map<string, Instant>();
      const all = jobs.map(({ payload }) => payload);
      for (const searches of groupBy(all, ({ tenant, after }) => `${tenant} ${after}`).values())
        for (const [id, next] of await store.transact((tx) => advance(tx, searches))) dueAt.set(id, next);
      return jobs.map(({ id }) => dueAt.get(id) ?? null);
    },
  });
}

/** Of one tenant, and all at one place. */
type Searches = [MentionSearch, ...MentionSearch[]];

async function mustWait(store: Store, { sql }: Transaction, search: MentionSearch): Promise<boolean> {
  if (search.after !== "") return false;
  for (const { personalData } of store.features)
    if (await personalData.isStillReading?.(sql, search.tenant, search.erasedAt)) return true;
  return false;
}

/** Returns where to go on from, or undefined once it is done. */
async function searchStep(store: Store, tx: Transaction, searches: Searches): Promise<string | undefined> {
  const [{ tenant, after }] = searches;
  type Row = { id: string; sealed: Buffer };
  const rows = await tx.sql<(Row & { through: number })[]>`
    select * from (
      select id, sealed, (sum(octet_length(sealed)) over (order by id))::float8 as through
      from (select id, sealed from contents where tenant = ${tenant} and id > ${after} order by id limit ${ROWS_PER_STEP}) next
    ) sized where through - octet_length(sealed) < ${BYTES_PER_STEP} order by id`;
  const byDigest = groupBy(
    searches.flatMap((search) => search.digests.map((digest) => ({ digest, search }))),
    ({ digest }) => digest,
  );
  const endings = new Set(searches.map(({ ending }) => ending));

  function change({ id, sealed }: Row): [before: object, after: object] | undefined {
    // Settings are changed by their own rules, before the erasure.
    const content = id.startsWith("set_") ? undefined : openObject(store, id, sealed);
    if (!content) return undefined;
    const isWanted: IsWanted = (form) =>
      endings.has(form.slice(-2)) &&
      (byDigest.get(tx.vault.digest("mention", form)) ?? []).some(({ search }) => covers(search, id));
    // What is addressed to them was accepted while they were being erased, and is theirs anew.
    if ("to" in content && holdsNumber(String(content.to), isWanted)) return undefined;
    const redacted = withoutMentions(store, id, content, isWanted);
    return JSON.stringify(redacted) === JSON.stringify(content) ? undefined : [content, redacted];
  }

  const found = idsOf(rows.filter(change));
  if (found.length > 0)
    for (const row of await tx.sql<Row[]>`
      select id, sealed from contents where id = any(${found}::text[]) order by id for update`) {
      const [before, redacted] = change(row) ?? [];
      if (!before || !redacted) continue;
      tx.replaceContent(row.id, redacted);
      dropChangedTags(tx, tenant, row.id, before, redacted);
    }
  const last = rows.at(-1);
  return last && (rows.length === ROWS_PER_STEP || last.through >= BYTES_PER_STEP) ? last.id : undefined;
}

/** An erasure forbids nothing for the future, so what has been made since is left alone. */
function covers({ contactIds, erasedAt }: MentionSearch, id: string): boolean {
  const [prefix = ""] = id.split("_");
  return prefix === "con"
    ? !contactIds.some((own) => id.startsWith(own))
    : id < idBoundary(prefix, erasedAt + 1);
}

/** Undefined for the bytes of a file. */
function openObject({ vault }: Store, id: string, sealed: Buffer): object | undefined {
  try {
    const content = vault.open<unknown>(id, sealed);
    return typeof content === "object" && content !== null ? content : undefined;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function withoutMentions(store: Store, id: string, content: object, isWanted: IsWanted): object {
  const { fallback } = content as Partial<MessageContent>;
  const own = store.features.reduce(
    (value, { personalData }) => personalData.redact?.(id, value, isWanted) ?? value,
    fallback ? { ...content, fallback: withoutConnectTo(fallback, isWanted) } : content,
  );
  return redact(own, isWanted);
}

type Tagged = Pick<MessageContent, "metadata">;

function dropChangedTags(tx: Transaction, tenant: string, id: string, before: Tagged, after: Tagged): void {
  const rows = Object.entries(before.metadata ?? {})
    .filter(([name, value]) => after.metadata?.[name] !== value)
    .map((entry) => ({ id, tag: metadataTag(tx.vault, tenant, entry) }));
  if (rows.length > 0) tx.write(deleteTags(tx.sql, rows));
}
