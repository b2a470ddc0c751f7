import {
  acceptMessage,
  type DomainEvent,
  evolveMessage,
  type Instant,
  idsOf,
  type Message,
  type MessageChange,
  type MessageFacts,
  mayCreateWork,
  type Recipient,
  type Recorded,
  statDeltaOf,
  sumStatDeltas,
  type Topic,
  toPublicEvent,
  usageToday,
  workTopics,
} from "@textrail/domain";
import { type NewJob, scheduleJobs } from "@textrail/jobs";
import { currentTime, idFactory } from "@textrail/runtime";
import type { Tenant, Tenants } from "@textrail/settings";
import type { Sql, Statement } from "../database.ts";
import { selectContacts, selectOtherSpellings } from "../queries/contacts.ts";
import type { ContactRef, ContentRow, Contents, Vault } from "../vault.ts";
import { saveTurns } from "../work/follow-ups.ts";
import { dequeue } from "../work/send-queue.ts";
import { comesAfter, LockOrder, type LockRank } from "./lock-order.ts";
import { appendMessageEvents, readMessages } from "./message-log.ts";
import {
  insertMessages,
  insertTags,
  linkProviderIds,
  providerLinks,
  tagRows,
  updateMessages,
} from "./message-rows.ts";
import { type Projection, type StreamState, saveStates } from "./projections.ts";
import * as statements from "./statements.ts";
import { ContactStream, type MessageStream, Stream } from "./stream.ts";

/** What a commit changed, for whoever watches this process. */
export interface Commit {
  readonly events: readonly Recorded[];
  readonly messages: readonly MessageStream[];
  readonly topics: readonly Topic[];
  readonly hasDueJobs: boolean;
  readonly callbacks: readonly (() => void)[];
}

/** Has the transaction run again, with these contacts locked in their turn. */
export class LockedTooLate extends Error {
  constructor(readonly contacts: readonly ContactRef[]) {
    super("A contact is needed after a lock of a later rank has been taken");
  }
}

const MAX_EVENTS_PER_OUTBOX_ROW = 500;

/**
 * The one way that state changes: lock streams, and record the events that a pure decider returns. The events,
 * their projections and their outbox rows are written with the commit, in a single round trip.
 */
export class Transaction {
  /** The time of the events recorded from here on. It moves forward after each wait for locks. */
  now: Instant = currentTime();
  readonly #messages = new Map<string, MessageStream>();
  readonly #contacts = new Map<string, ContactStream>();
  /** By the id of another spelling. */
  readonly #currentIds = new Map<string, string>();
  readonly #tracked = new Map<
    string,
    { readonly projection: Projection; readonly stream: Stream<StreamState, DomainEvent> }
  >();
  readonly #otherEvents: Recorded[] = [];
  readonly #contents: ContentRow[] = [];
  readonly #statements: Statement[] = [];
  readonly #counts = new Map<string, number>();
  readonly #jobs: NewJob[] = [];
  readonly #outgoing = new Map<Topic, Recorded[]>();
  readonly #queued = new Set<string>();
  readonly #callbacks: (() => void)[] = [];
  #lockFirst: readonly ContactRef[];
  readonly #lockOrder = new LockOrder();
  readonly #nextId = idFactory();

  constructor(
    readonly sql: Sql,
    readonly vault: Vault,
    readonly tenants: Tenants,
    lockFirst: readonly ContactRef[],
  ) {
    this.#lockFirst = lockFirst;
  }

  newId(prefix: string): string {
    return this.#nextId(prefix, this.now);
  }

  /** Sends a statement that locks. Read in a statement of its own, which sees all that was committed during the wait. */
  async lock<Rows extends readonly object[]>(
    rank: LockRank,
    statement: { execute(): PromiseLike<Rows> },
  ): Promise<Rows> {
    const contacts = this.#lockFirst.length > 0 && comesAfter(rank, "contact") && this.lockContacts([]);
    this.#lockOrder.take(rank);
    // At once, since the driver would otherwise wait for a listener, and a later read could overtake it.
    const [rows] = await Promise.all([statement.execute(), contacts]);
    this.now = currentTime();
    return rows;
  }

  /**
   * Creates the contacts that do not exist yet, so that there is always a row to lock. If their turn is past, the
   * transaction starts again, and takes them in it.
   */
  async lockContacts(asked: readonly ContactRef[]): Promise<void> {
    const refs = [...asked, ...this.#lockFirst];
    this.#lockFirst = [];
    const wanted = refs.filter((ref) => !this.#contacts.has(ref.contactId));
    const unmerged = refs.filter((ref) => ref.otherIds?.some((id) => !this.#currentIds.has(id)));
    if (wanted.length + unmerged.length === 0) return;
    if (wanted.length > 0 && this.#lockOrder.isPast("contact")) throw new LockedTooLate(wanted);
    const ids = wanted.map((ref) => ref.contactId);
    const [, rows, others] = await Promise.all([
      // A row that exists is locked, though nothing is updated.
      wanted.length > 0 &&
        this.lock(
          "contact",
          this.sql`
        insert into contacts (id, tenant)
        select distinct * from unnest(${ids}::text[], ${wanted.map((ref) => ref.tenant)}::text[]) order by 1
        on conflict (id) do update set tenant = excluded.tenant where false`,
        ),
      selectContacts(this.sql, wanted),
      selectOtherSpellings(this.sql, unmerged),
    ]);
    this.now = currentTime();
    for (const row of rows) this.#contacts.set(row.id, new ContactStream(row, this));
    for (const { contactId, otherIds = [] } of unmerged) {
      this.contact(contactId).merge(otherIds.flatMap((id) => others.get(id) ?? []));
      for (const id of otherIds) this.#currentIds.set(id, contactId);
    }
  }

  /** Locks those of the contacts that nobody else holds, and so may be called at any point. Returns the ids of all that are locked. */
  async tryLockContacts(refs: readonly ContactRef[]): Promise<ReadonlySet<string>> {
    const wanted = refs.filter((ref) => !this.#contacts.has(ref.contactId));
    if (wanted.length > 0) {
      const ids = wanted.map((ref) => ref.contactId);
      const [, free, rows] = await Promise.all([
        // A row that exists may be locked, and a conflict would wait for it.
        this.sql`
          insert into contacts (id, tenant)
          select distinct * from unnest(${ids}::text[], ${wanted.map((ref) => ref.tenant)}::text[]) as wanted (id, tenant)
          where not exists (select from contacts where contacts.id = wanted.id) order by 1 on conflict do nothing`.execute(),
        this.sql<
          { id: string }[]
        >`select id from contacts where id = any(${ids}::text[]) for update skip locked`.execute(),
        selectContacts(this.sql, wanted),
      ]);
      const held = new Set(idsOf(free));
      for (const row of rows) if (held.has(row.id)) this.#contacts.set(row.id, new ContactStream(row, this));
    }
    return new Set(this.#contacts.keys());
  }

  /** For contacts whose need shows only in a locked message. Locking them now could deadlock with a STOP. */
  requireLocked(refs: readonly ContactRef[]): void {
    const missing = refs.filter(({ contactId }) => !this.#contacts.has(contactId));
    if (missing.length > 0)
      throw new LockedTooLate(missing.map(({ contactId, tenant }) => ({ contactId, tenant })));
  }

  contact(id: string): ContactStream {
    const contact = this.#contacts.get(this.#currentIds.get(id) ?? id);
    if (!contact) throw new Error(`Contact ${id} is not locked`);
    return contact;
  }

  /** A locked contact, as the deciders see it today. */
  recipient(id: string, tenant: Tenant): Recipient {
    const { state: contact, usage, ownLimit } = this.contact(id);
    return { contact, usage: usageToday(usage, tenant, this.now), ownLimit };
  }

  /** Ids that name no message are left out. */
  async lockMessages(ids: readonly string[]): Promise<MessageStream[]> {
    const wanted = ids.filter((id) => !this.#messages.has(id));
    if (wanted.length > 0) {
      const [, messages] = await Promise.all([
        this.lock(
          "message",
          this.sql`select from messages where id = any(${wanted}::text[]) order by id for update`,
        ),
        readMessages(this.sql, wanted),
      ]);
      for (const state of messages)
        this.#messages.set(state.id, new Stream(state, true, evolveMessage, this));
      this.now = currentTime();
    }
    return ids.flatMap((id) => this.#messages.get(id) ?? []);
  }

  message(id: string): MessageStream | undefined {
    return this.#messages.get(id);
  }

  /** `id` must come from `newId` with no lock taken since: a message's id and its first event tell the same time. */
  beginMessage(id: string, tenant: string, facts: MessageFacts): MessageStream {
    const event = acceptMessage(id, tenant, facts, this.now);
    const stream: MessageStream = new Stream(evolveMessage(undefined, event), false, evolveMessage, this);
    stream.added.push(event);
    this.#messages.set(id, stream);
    return stream;
  }

  begunMessages(): Message[] {
    return [...this.#messages.values()].flatMap(({ stored, state }) => (stored ? [] : state));
  }

  /** These are in their senders' lines already, so the bus need not tell of them. */
  markQueued(messages: readonly Message[]): void {
    for (const { id } of messages) this.#queued.add(id);
  }

  afterCommit(callback: () => void): void {
    this.#callbacks.push(callback);
  }

  /** Has a stream's events and its row written with the commit. The caller holds whatever lock orders them. */
  track<State extends StreamState, Event extends DomainEvent>(
    projection: Projection<State, Event>,
    state: State,
  ): Stream<State, Event> {
    const stream = this.#tracked.get(state.id)?.stream ?? new Stream(state, true, projection.evolve, this);
    this.#tracked.set(state.id, { projection, stream: stream as Stream<StreamState, DomainEvent> });
    return stream as Stream<State, Event>;
  }

  /** Tracks a stream that has no event yet. */
  begin<State extends StreamState, Event extends DomainEvent>(
    projection: Projection<State, Event>,
    tenant: string,
  ): Stream<State, Event> {
    return this.track(projection, { id: this.newId(projection.prefix), tenant, seq: 0 } as State);
  }

  /** For streams that have no state. The caller holds whatever lock orders them. */
  append(event: Omit<Recorded, "at">): void {
    this.#otherEvents.push({ ...event, at: this.now });
  }

  /** Content is written once: a second value under the same id is ignored. */
  keepContent(id: string, tenant: string, value: unknown): void {
    this.#contents.push({ id, tenant, value });
  }

  /** With those that this transaction has kept, though they are only written with its commit. */
  async contents<Content>(ids: readonly string[]): Promise<Contents<Content>> {
    const contents = await this.vault.read<Content>(this.sql, ids);
    const missing = new Set(ids.filter((id) => !contents.has(id)));
    for (const { id, value } of this.#contents) if (missing.delete(id)) contents.set(id, value as Content);
    return contents;
  }

  /** A content that has been erased stays so. */
  replaceContent(id: string, value: unknown): void {
    this.write(
      this
        .sql`update contents set sealed = ${this.vault.keyring.seal(id, JSON.stringify(value))} where id = ${id}`,
    );
  }

  /** Runs the statement with the commit, which saves it a round trip of its own. */
  write(statement: Statement): void {
    this.#statements.push(statement);
  }

  /** Adds to a counter with the commit. That locks it, so counters are written first, and in the order of `lockCounters`. */
  count(digest: string, amount: number): void {
    this.#counts.set(digest, (this.#counts.get(digest) ?? 0) + amount);
  }

  schedule(jobs: NewJob | readonly NewJob[]): void {
    for (const job of [jobs].flat()) this.#jobs.push(job);
  }

  publish(topic: Topic, event: Recorded): void {
    const events = this.#outgoing.get(topic);
    if (events) events.push(event);
    else this.#outgoing.set(topic, [event]);
  }

  close(
    isPublished: (tenant: string) => boolean,
    followUps: (change: MessageChange, now: Instant) => NewJob[],
  ): { commit: Commit; statements: Statement[] } {
    const messages = [...this.#messages.values()].filter((stream) => stream.added.length > 0);
    const contacts = [...this.#contacts.values()].filter(
      (each) => each.added.length > 0 || each.usage !== each.storedUsage,
    );
    const tracked = [...this.#tracked.values()].filter(({ stream }) => stream.added.length > 0);
    const otherEvents = [
      ...this.#otherEvents,
      ...tracked.flatMap(({ stream }) => stream.added),
      ...contacts.flatMap((stream): Recorded[] => stream.added),
    ];
    const messageEvents = messages.flatMap((stream): Recorded[] => stream.added);
    const events = [...otherEvents, ...messageEvents];
    for (const event of events) if (isPublished(event.tenant)) this.publish("events", event);
    for (const { state, added } of messages) {
      const event = added.findLast(mayCreateWork);
      // Workers read the message itself, so its event goes to them without data.
      if (!event) continue;
      for (const topic of workTopics(state))
        if (topic === "fallback" || !this.#queued.has(state.id)) this.publish(topic, { ...event, data: {} });
    }

    for (const message of messages) this.#jobs.push(...followUps(message, this.now));
    for (const projection of new Set(tracked.map((each) => each.projection))) {
      const states = tracked.flatMap((each) => (each.projection === projection ? each.stream.state : []));
      this.write(saveStates(this.sql, projection, states));
    }
    this.#writeRows(scheduleJobs, this.#jobs);
    this.#writeRows(statements.appendEvents, otherEvents);
    this.#writeRows(appendMessageEvents, messageEvents);
    this.#writeRows(statements.updateContacts, contacts);
    this.#writeRows((sql, rows) => this.vault.write(sql, rows), this.#contents);
    this.#project(messages);
    this.#fillOutbox();
    for (const digest of [...this.#counts.keys()].sort().reverse())
      this.#statements.unshift(addToCounter(this.sql, digest, this.#counts.get(digest) ?? 0));
    return {
      commit: {
        events,
        messages,
        topics: [...this.#outgoing.keys()],
        hasDueJobs: this.#jobs.some(({ dueAt }) => dueAt <= this.now),
        callbacks: this.#callbacks,
      },
      statements: this.#statements,
    };
  }

  #project(messages: readonly MessageStream[]): void {
    const begun = messages.filter((each) => !each.stored).map((each) => each.state);
    const changed = messages.filter((each) => each.stored).map((each) => each.state);
    const links = messages.flatMap(({ state, stored }) => providerLinks(state, stored));
    const left = messages
      .filter(({ state, stored }) => stored?.dueAt && state.dueAt === null)
      .map(({ state }) => state.id);
    const deltas = messages.flatMap(({ state, stored }) =>
      stored ? [statDeltaOf(stored, -1), statDeltaOf(state)] : statDeltaOf(state),
    );
    this.#writeRows(insertMessages, begun);
    this.#writeRows(insertTags, begun.flatMap(tagRows));
    this.#writeRows(updateMessages, changed);
    this.#writeRows(linkProviderIds, links);
    this.#writeRows(dequeue, left);
    this.#writeRows(
      saveTurns,
      [...begun, ...changed].filter(({ turn }) => turn !== undefined),
    );
    this.#writeRows(statements.appendStatDeltas, sumStatDeltas(deltas));
  }

  #fillOutbox(): void {
    for (const [topic, events] of this.#outgoing) {
      for (let start = 0; start < events.length; start += MAX_EVENTS_PER_OUTBOX_ROW) {
        const batch = events.slice(start, start + MAX_EVENTS_PER_OUTBOX_ROW).map(toPublicEvent);
        this.write(statements.appendToOutbox(this.sql, topic, batch));
      }
    }
  }

  #writeRows<Row>(statement: (sql: Sql, rows: readonly Row[]) => Statement, rows: readonly Row[]): void {
    if (rows.length > 0) this.write(statement(this.sql, rows));
  }
}

function addToCounter(sql: Sql, digest: string, amount: number): Statement {
  return sql`
    insert into counters (digest, value) values (${digest}, ${Math.max(0, amount)})
    on conflict (digest) do update set value = greatest(0, counters.value + ${amount})`;
}
