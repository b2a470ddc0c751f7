import { z } from "zod";
import type { SimulatedText, TextState } from "../texts/text.ts";

const MAX_ENTRIES = 2000;
const MAX_MAILS = 50;
const MAX_MAIL_LENGTH = 5000;

/** A mail as one recipient got it. `from` and `to` are the envelope's. */
export interface SimulatedMail {
  readonly id: string;
  readonly from: string;
  readonly to: string;
  readonly subject: string;
  readonly text: string;
  readonly raw: string;
}

/** `refuse` is an SMTP code: 550 for a mailbox that does not exist, and any other with no cause given. */
export type MailBehaviourHook = (mail: SimulatedMail) => { readonly refuse?: number } | undefined;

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
  callId: z.string().optional(),
  pressed: z.string().optional(),
});

export const shownMailSchema = z.object({
  at: z.number(),
  from: z.string(),
  to: z.string(),
  subject: z.string(),
  text: z.string(),
});

export type Entry = z.infer<typeof entrySchema>;

/** What the handset page shows: the latest entries across all phones. */
export class Conversations {
  entries: Entry[] = [];
  /** Newest first. */
  mails: z.infer<typeof shownMailSchema>[] = [];
  /** Rises with every change. */
  version = 0;

  add({ kind, account, phone, number, body, media, note, callId }: Omit<Entry, "at">): Entry {
    const entry = { kind, at: Date.now(), account, phone, number, body, media, note, callId };
    if (this.entries.length >= MAX_ENTRIES) this.entries.splice(0, MAX_ENTRIES / 10);
    this.entries.push(entry);
    this.version++;
    return entry;
  }

  update(entry: Entry, changes: Partial<Entry>): void {
    Object.assign(entry, changes);
    this.version++;
  }

  addMail({ from, to, subject, text }: SimulatedMail): void {
    const mail = { at: Date.now(), from, to, subject, text: text.slice(0, MAX_MAIL_LENGTH) };
    this.mails = [mail, ...this.mails].slice(0, MAX_MAILS);
    this.version++;
  }

  addText({ account, to, from, body, media, reachedHandset }: SimulatedText, outcome: TextState): void {
    const kind = reachedHandset ? "text" : "lost";
    const note = reachedHandset ? undefined : `Not delivered: ${outcome.code ?? outcome.status}`;
    this.add({ kind, account, phone: to, number: from, body, media, note });
  }
}
