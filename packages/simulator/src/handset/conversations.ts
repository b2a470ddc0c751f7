import { z } from "zod";
import type { SimulatedText, TextState } from "../texts/text.ts";

const MAX_ENTRIES = 2000;

export const entrySchema = z.object({
  /** `lost` is a text that never arrived. */
  kind: z.enum(["text", "reply", "lost", "call"]),
  at: z.number(),
  account: z.string(),
  phone: z.string(),
  /** The account's number or name. */
  number: z.string(),
  body: z.string(),
  media: z.array(z.string()).readonly().optional(),
  note: z.string().optional(),
});

export type Entry = z.infer<typeof entrySchema>;

/** What the handset page shows: the latest entries across all phones. */
export class Conversations {
  entries: Entry[] = [];
  /** Rises with every change. */
  version = 0;

  add({ kind, account, phone, number, body, media, note }: Omit<Entry, "at">): Entry {
    const entry = { kind, at: Date.now(), account, phone, number, body, media, note };
    if (this.entries.length >= MAX_ENTRIES) this.entries.splice(0, MAX_ENTRIES / 10);
    this.entries.push(entry);
    this.version++;
    return entry;
  }

  addText({ account, to, from, body, media, reachedHandset }: SimulatedText, outcome: TextState): void {
    const kind = reachedHandset ? "text" : "lost";
    const note = reachedHandset ? undefined : `Not delivered: ${outcome.code ?? outcome.status}`;
    this.add({ kind, account, phone: to, number: from, body, media, note });
  }
}
