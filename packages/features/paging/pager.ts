import {
  type Draft,
  decideReplace,
  draftMessage,
  type Instant,
  InvalidRequest,
  idsOf,
  ownValue,
} from "@textrail/domain";
import { acceptMessages } from "@textrail/messaging";
import type { Tenant } from "@textrail/settings";
import { readMessages, type Store, type Stream, type Transaction } from "@textrail/store";
import { type AlertContent, digestContent } from "./domain/content.ts";
import { decidePaged, hasMissed, nextPaging } from "./domain/decide.ts";
import type { PagingList } from "./domain/list.ts";
import type { Alert, AlertEvent, Paging } from "./domain/state.ts";
import { pageText, statusText } from "./domain/texts.ts";
import { alertsInDigest } from "./store.ts";

export type AlertStream = Stream<Alert, AlertEvent>;

const TITLES_IN_DIGEST = 30;

/** Texts a list's members about its alerts, in a transaction that holds the lock on the tenant's alerts. */
export class Pager {
  /** The members' numbers, by contact. A list that has been deleted has none. */
  readonly members: ReadonlyMap<string, string>;
  readonly #list: PagingList | undefined;

  constructor(
    private readonly tx: Transaction,
    private readonly tenant: Tenant,
    list: string,
  ) {
    this.#list = ownValue(tenant.lists, list);
    this.members = membersOf(tx.vault, tenant, list);
  }

  /** Pages whoever is due. Returns when to look again. `known` is the alert's content, if it is not stored yet. */
  async advance(stream: AlertStream, known?: AlertContent): Promise<Instant | null> {
    const { tx } = this;
    const stored = await readMessages(
      tx.sql,
      stream.state.pages.flatMap(({ messageId }) => messageId ?? []),
    );
    const missed = ({ messageId }: Paging): boolean => {
      const message = tx.message(messageId ?? "")?.state ?? stored.find(({ id }) => id === messageId);
      return !message || hasMissed(message);
    };
    for (;;) {
      const move = nextPaging(
        stream.state,
        [...this.members.keys()],
        this.#list?.escalate_after_seconds,
        missed,
        tx.now,
      );
      if (move.need === "wait") return move.until;
      if (move.need === "record") stream.record(move.events);
      else await this.#page(stream, move.contactIds, known ?? (await this.contentOf(stream.state)));
    }
  }

  /** Gives those who were paged the page as it now reads. */
  async tell(alert: Alert, content: AlertContent | undefined): Promise<void> {
    await this.#text(
      alert.pages.map(({ contactId }) => contactId),
      this.#pageText(alert, content),
    );
  }

  /** Cancels the pages that have not left, and tells those who were paged how the alert now stands. */
  async announce(alert: Alert, except?: string): Promise<void> {
    const told: string[] = [];
    await this.tx.lockMessages(alert.pages.flatMap(({ messageId }) => messageId ?? []));
    for (const { contactId, messageId } of alert.pages) {
      const page = this.tx.message(messageId ?? "");
      page?.record(decideReplace(page.state, alert.id));
      if (page && !["canceled", "suppressed"].includes(page.state.status) && contactId !== except)
        told.push(contactId);
    }
    await this.#text(told, await this.describe(alert));
  }

  async describe(alert: Alert): Promise<string> {
    const { contactId = "", key } = alert.acknowledged ?? {};
    return statusText(alert, await this.contentOf(alert), this.members.get(contactId) ?? key);
  }

  /** The messages' ids by contact, less those that no sender can take. Only a page falls back on other channels. */
  async #text(contactIds: readonly string[], body: string, page?: Alert): Promise<Map<string, string>> {
    const { tx, tenant } = this;
    const submissions = contactIds.flatMap((contactId) => {
      const to = this.members.get(contactId);
      const draft = to && draftNotice(tenant, to, body, tx.now, page);
      return draft ? { tenant, draft } : [];
    });
    const accepted = submissions.length > 0 ? await acceptMessages(tx, submissions) : [];
    return new Map(
      accepted.flatMap((each) => ("message" in each ? [[each.message.contactId, each.message.id]] : [])),
    );
  }

  async #page(
    stream: AlertStream,
    contactIds: readonly string[],
    content: AlertContent | undefined,
  ): Promise<void> {
    const sent = await this.#text(contactIds, this.#pageText(stream.state, content), stream.state);
    for (const contactId of contactIds)
      stream.record(decidePaged({ contactId, messageId: sent.get(contactId) ?? null }));
  }

  #pageText(alert: Alert, content: AlertContent | undefined): string {
    return pageText(alert, content, ownValue(this.tenant.templates, this.#list?.template ?? "")?.body);
  }

  async contentOf({ id, isDigest, count }: Alert): Promise<AlertContent | undefined> {
    const { sql, vault } = this.tx;
    if (!isDigest) return (await vault.read<AlertContent>(sql, [id])).get(id);
    const first = idsOf(await alertsInDigest(sql, id)).slice(0, TITLES_IN_DIGEST);
    return digestContent(count, [...(await vault.read<AlertContent>(sql, first)).values()]);
  }
}

export function membersOf(vault: Store["vault"], { name, lists }: Tenant, list: string): Map<string, string> {
  return new Map(
    ownValue(lists, list)?.members.map((phone) => [vault.contactOf(name, phone).contactId, phone]),
  );
}

export function draftNotice(
  tenant: Tenant,
  to: string,
  body: string,
  now: Instant,
  page?: Alert,
): Draft | null {
  try {
    const { facts, content } = draftMessage(
      { to, body, priority: "critical", fallback: page ? undefined : [] },
      tenant,
      now,
    );
    return { facts: { ...facts, alertId: page?.id, key: page?.key }, content };
  } catch (error) {
    if (error instanceof InvalidRequest) return null;
    throw error;
  }
}
