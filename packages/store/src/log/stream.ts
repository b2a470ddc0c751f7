import {
  type Contact,
  type ContactEvent,
  type DomainEvent,
  evolveContact,
  type Instant,
  type Message,
  type MessageEvent,
  newContact,
  type Recorded,
  type Usage,
} from "@textrail/domain";

interface Clock {
  readonly now: Instant;
}

/** A locked stream: its state, and the events that this transaction has added to it. */
export class Stream<State extends { id: string; tenant: string; seq: number }, Event extends DomainEvent> {
  /** The state as it is stored; undefined for a stream that begins here. */
  readonly stored: State | undefined;
  readonly added: Recorded<Event>[] = [];
  state: State;
  readonly #evolve: (state: State, event: Recorded<Event>) => State;
  readonly #clock: Clock;

  constructor(
    state: State,
    isStored: boolean,
    evolve: (state: State, event: Recorded<Event>) => State,
    clock: Clock,
  ) {
    this.stored = isStored ? state : undefined;
    this.state = state;
    this.#evolve = evolve;
    this.#clock = clock;
  }

  record(events: readonly Event[]): void {
    for (const event of events) {
      const { id, tenant, seq } = this.state;
      const recorded = { stream: id, seq: seq + 1, tenant, at: this.#clock.now, ...event };
      this.state = this.#evolve(this.state, recorded);
      this.added.push(recorded);
    }
  }
}

export type MessageStream = Stream<Message, MessageEvent>;

export interface ContactRow {
  readonly id: string;
  readonly tenant: string;
  readonly state: Contact | null;
  readonly usage: Usage;
  readonly ownLimit: number | null;
}

export class ContactStream extends Stream<Contact, ContactEvent> {
  readonly ownLimit: number | null;
  readonly storedUsage: Usage;
  /** Replace it to have it saved. */
  usage: Usage;

  constructor(row: ContactRow, clock: Clock) {
    super(row.state ?? newContact(row.id, row.tenant), true, evolveContact, clock);
    this.ownLimit = row.ownLimit;
    this.storedUsage = row.usage;
    this.usage = row.usage;
  }
}
