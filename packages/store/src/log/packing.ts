import type { DomainEvent } from "@textrail/domain";

/** Marks a field whose value is always stored. */
const ANY = Symbol();

/**
 * The events that nearly every message has, with each field's usual value. A stored event names its layout by its
 * place here, so add to the end, and never change or remove one.
 */
const LAYOUTS: readonly DomainEvent<string, Readonly<Record<string, unknown>>>[] = [
  {
    type: "message.accepted",
    data: {
      contactId: ANY,
      priority: "normal",
      category: "transactional",
      country: ANY,
      encoding: "gsm7",
      segments: 1,
      estimatedCost: ANY,
      onUnknown: "hold",
    },
  },
  {
    type: "message.sending",
    data: { attempt: 1, sender: ANY, account: ANY, provider: ANY, deadlineAt: ANY, overdueAt: ANY },
  },
  { type: "message.submitted", data: { attempt: 1, providerId: ANY, status: "submitted" } },
  { type: "message.sent", data: { attempt: 1, providerId: ANY, status: "sent" } },
  { type: "message.delivered", data: { attempt: 1, providerId: ANY, status: "delivered" } },
  { type: "message.receipt_noted", data: { attempt: 1, providerId: ANY, status: ANY } },
];

const layouts = LAYOUTS.map(({ type, data }, code) => {
  const names = Object.keys(data);
  return { code, type, usual: data, names, stored: names.filter((name) => data[name] === ANY) };
});
const layoutsByType = new Map(layouts.map((layout) => [layout.type, layout]));

/** `[layout, ...stored values, whatever else is unusual]`, or `[type, data]` for an event that fits no layout. */
export function packEvent({ type, data }: DomainEvent): string {
  const fields = data as Readonly<Record<string, unknown>>;
  const layout = layoutsByType.get(type);
  if (!layout?.names.every((name) => fields[name] !== undefined)) return JSON.stringify([type, data]);
  const packed: unknown[] = [layout.code];
  for (const name of layout.stored) packed.push(fields[name]);
  let unusual: Record<string, unknown> | undefined;
  for (const name in fields) {
    const [value, usual] = [fields[name], layout.usual[name]];
    if (value === undefined || usual === ANY || value === usual) continue;
    unusual ??= {};
    unusual[name] = value;
  }
  if (unusual) packed.push(unusual);
  return JSON.stringify(packed);
}

export function unpackEvent(text: string): DomainEvent {
  const packed: [number | string, ...unknown[]] = JSON.parse(text);
  if (typeof packed[0] === "string") return { type: packed[0], data: packed[1] as object };
  const layout = layouts[packed[0]];
  if (!layout) throw new Error(`A newer version of Textrail stored this event, in layout ${packed[0]}`);
  const data: Record<string, unknown> = {};
  let next = 1;
  for (const name of layout.names)
    data[name] = layout.usual[name] === ANY ? packed[next++] : layout.usual[name];
  return { type: layout.type, data: Object.assign(data, packed[next]) };
}
