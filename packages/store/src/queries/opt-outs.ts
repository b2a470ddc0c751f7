import type { Contact, Instant } from "@textrail/domain";
import type { ContactContent } from "../steps/consent.ts";
import type { Store } from "../store.ts";

export interface OptOut {
  /** Missing once the person is erased. */
  readonly phone: string | undefined;
  readonly at: Instant | null;
}

const BATCH = 500;

/** Everyone who has opted out, a batch at a time. No transaction is held while a slow reader takes them. */
export async function* readOptOuts(store: Store, tenant: string): AsyncGenerator<OptOut[]> {
  let after: string | undefined = "";
  while (after !== undefined) {
    const from: string = after;
    const rows = await store.query(
      (sql) => sql<{ state: Contact }[]>`
        select state from contacts where tenant = ${tenant} and consent = 'opted_out' and id > ${from}
        order by id limit ${BATCH}`,
    );
    const contents = await store.contents<ContactContent>(rows.map(({ state }) => state.id));
    yield rows.map(({ state }) => ({ phone: contents.get(state.id)?.phone, at: state.consentAt }));
    after = rows[BATCH - 1]?.state.id;
  }
}
