import { formatMicros } from "./money.ts";
import { type Instant, toRfc3339 } from "./time.ts";

/** The shape of every event's data. Raise it, and convert older events as they are read, to change one. */
export const EVENT_VERSION = 1;

/** Events hold ids and facts, never a number, a text or an address: that is what makes erasure possible. */
export interface DomainEvent<Type extends string = string, Data = object> {
  readonly type: Type;
  readonly data: Data;
}

export type Recorded<Event extends DomainEvent = DomainEvent> = Event & {
  readonly stream: string;
  readonly seq: number;
  readonly tenant: string;
  readonly at: Instant;
};

/** An event as other programs see it: on the bus, in webhooks and in a history. */
export interface PublicEvent {
  readonly id: string;
  readonly type: string;
  readonly version: number;
  readonly tenant: string;
  readonly stream: string;
  readonly sequence: number;
  readonly occurred_at: string;
  readonly data: Record<string, unknown>;
}

export function toPublicEvent(event: Recorded): PublicEvent {
  return {
    id: `evt_${event.stream}_${event.seq}`,
    type: event.type,
    version: EVENT_VERSION,
    tenant: event.tenant,
    stream: event.stream,
    sequence: event.seq,
    occurred_at: toRfc3339(event.at),
    data: toPublicData(event.data),
  };
}

/** Keys become snake_case, instants (whose keys end in `At`) RFC 3339, and money a decimal, as in the API. */
function toPublicData(data: object): Record<string, unknown> {
  const result: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(data)) {
    // Hashes that are of use only in here: a message's for searches, and those of an alert's instances.
    if (key === "tags" || key === "group") continue;
    const name = snakeCase(key);
    if (typeof value === "number" && key.endsWith("At")) result[name] = toRfc3339(value);
    else if (key === "micros") result.amount = formatMicros(value);
    else if (typeof value === "object" && value && !Array.isArray(value)) result[name] = toPublicData(value);
    else result[name] = value;
  }
  return result;
}

/** Keys come from our own code, so there are few. */
const snakeCases = new Map<string, string>();

function snakeCase(key: string): string {
  let name = snakeCases.get(key);
  if (name === undefined) {
    name = key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
    snakeCases.set(key, name);
  }
  return name;
}

/** A union's types as a list. Leaving one out does not compile. */
export function eventTypes<Event extends DomainEvent>(all: Record<Event["type"], true>): string[] {
  return Object.keys(all);
}
