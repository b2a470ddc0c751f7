import { setTimeout as sleep } from "node:timers/promises";
import type { Contact, Inbound, Message, MessageQuery, Textrail } from "@textrail/client";
import { isFinal, SECOND } from "@textrail/domain";
import { collect, EXIT_NO_OUTCOME, EXIT_NOT_DELIVERED, POLL_MS, withApi } from "../api.ts";
import type { ApiOptions } from "../api-options.ts";
import { describeMessage, describeTimeline } from "../describe-message.ts";
import { type MessageOptions, messageFields } from "../message-options.ts";
import { columns, indent, print, printLines, section } from "../terminal.ts";

export interface SendOptions extends ApiOptions, MessageOptions {
  readonly variable?: [string, string][];
  readonly idempotencyKey?: string;
  readonly sensitive?: boolean;
  readonly wait?: boolean;
  readonly waitSeconds?: number;
}

const DEFAULT_WAIT_SECONDS = 60;

export function send(to: string, body: string | undefined, options: SendOptions): Promise<void> {
  return withApi(options, async (api) => {
    const variables = options.variable && Object.fromEntries(options.variable);
    let message = await api.sendMessage(
      { to, body, variables, sensitive: options.sensitive, ...messageFields(options) },
      options,
    );
    const waitSeconds = options.waitSeconds ?? (options.wait ? DEFAULT_WAIT_SECONDS : null);
    if (waitSeconds !== null) {
      message = await waitForOutcome(api, message, waitSeconds);
      if (!hasEnded(message)) process.exitCode = EXIT_NO_OUTCOME;
      else if (message.status !== "delivered" && !message.unconfirmed) process.exitCode = EXIT_NOT_DELIVERED;
    }
    print(message, describeMessage(message), options);
  });
}

function hasEnded({ status, unconfirmed }: Message): boolean {
  return isFinal(status) || unconfirmed;
}

/** The message as it was last seen. It is accepted, so a failure to follow it must not hide its id. */
async function waitForOutcome(api: Textrail, accepted: Message, seconds: number): Promise<Message> {
  const giveUpAt = Date.now() + seconds * SECOND;
  let message = accepted;
  try {
    while (!hasEnded(message)) {
      if (Date.now() >= giveUpAt) throw new Error(`It has no outcome after ${seconds} seconds.`);
      await sleep(POLL_MS);
      message = await api.getMessage(message.id);
    }
  } catch (error) {
    printLines([`The message was accepted. ${(error as Error).message}`], console.error);
  }
  return message;
}

export interface ShowOptions extends ApiOptions {
  readonly limit: number;
}

/** What to print: the first with `--json`, and the second without. */
type View = [data: object, lines: string[]];

/** Letters beside digits, as no number is written, or more digits than a number has. */
const PROVIDER_ID = /^(?=.*\d)(?=.*[a-z])[^\s+]{12,}$|^\d{16,}$/i;

const SEARCH = /^(?:metadata\.([^=]+)|(reason|sender|key))=(.*)$/s;

export function show(subject: string, options: ShowOptions): Promise<void> {
  return withApi(options, async (api) => {
    const [data, lines] = await viewOf(api, subject, options.limit);
    print(data, lines, options);
  });
}

function viewOf(api: Textrail, subject: string, limit: number): Promise<View> {
  const [, name, filter, value = ""] = SEARCH.exec(subject) ?? [];
  if (name) return searchView(api, { metadata: { [name]: value }, limit });
  if (filter) return searchView(api, { [filter]: value, limit });
  return subject.includes("_") || PROVIDER_ID.test(subject)
    ? messageView(api, subject)
    : personView(api, subject, limit);
}

async function searchView(api: Textrail, query: MessageQuery): Promise<View> {
  const page = await api.listMessages(query).page();
  if (page.data.length === 0) return [page, ["No messages match."]];
  const more = page.next_cursor ? ["Older messages match too. Raise --limit to see them."] : [];
  return [page, [...describeConversation(page.data, []), ...more]];
}

async function messageView(api: Textrail, id: string): Promise<View> {
  const found = !id.startsWith("msg_") ? (await api.listMessages({ provider_id: id }).page()).data : [];
  const message = found[0] ?? (await api.getMessage(id));
  const events = await collect(api.listMessageEvents(message.id));
  return [{ ...message, events }, [...describeMessage(message), "", "Timeline", ...describeTimeline(events)]];
}

async function personView(api: Textrail, phone: string, limit: number): Promise<View> {
  const contact = await api.getContact(phone);
  const [events, { data: messages }, { data: inbound }] = await Promise.all([
    collect(api.listContactEvents(phone)),
    api.listMessages({ to: phone, limit }).page(),
    api.listInbound({ from: phone, limit }).page(),
  ]);

  return [
    { ...contact, events, messages, inbound },
    [
      describeContact(contact),
      ...section("Ledger", describeTimeline(events)),
      ...section("Latest texts", describeConversation(messages, inbound)),
    ],
  ];
}

function describeContact({ phone, consent, reachable, sent_today, daily_limit }: Contact): string {
  const count = `${sent_today}${daily_limit === null ? "" : ` of ${daily_limit}`} sent today`;
  return `${phone}  consent: ${consent}, ${reachable ? "reachable" : "unreachable"}, ${count}`;
}

function describeConversation(messages: readonly Message[], inbound: readonly Inbound[]): string[] {
  const rows = [
    ...messages.map(({ created_at, id, status, reason, body }) => [
      created_at,
      id,
      reason ? `${status} (${reason.code})` : status,
      body ?? "",
    ]),
    ...inbound.map(({ received_at, id, body }) => [received_at, id, "received", body ?? ""]),
  ];
  return indent(columns(rows.sort()));
}
