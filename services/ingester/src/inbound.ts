import { setTimeout as sleep } from "node:timers/promises";
import {
  allowsCountry,
  decideInbound,
  draftMessage,
  HOUR,
  hasOwnOptIn,
  type Instant,
  InvalidRequest,
  type KeywordReply,
  readReply,
  type SenderPolicy,
  usageToday,
  withPart,
} from "@textrail/domain";
import {
  acceptMessages,
  handingOver,
  readEarlierParts,
  recordConsent,
  type Submission,
  senderOfText,
  suppressOptedOut,
  type TextSender,
} from "@textrail/messaging";
import { definitionOf, type InboundWebhook } from "@textrail/providers";
import { Batcher, currentTime, noteHandledError } from "@textrail/runtime";
import type { Account } from "@textrail/settings";
import {
  knownInbound,
  mayUseNewForms,
  readConsentLedger,
  readContact,
  recordInbound,
  type Store,
  type Transaction,
} from "@textrail/store";
import type { IngesterContext, IngesterFeature } from "./context.ts";

interface Arrival extends TextSender {
  readonly account: Account;
  readonly text: InboundWebhook;
  readonly occurredAt: Instant;
  readonly isTimeUnchecked: boolean;
  readonly answerable: boolean;
}

/** A confirmation of an opt-out is presumed lawful within five minutes. */
const REPLY_TTL_SECONDS = 300;
/** The provider is waiting for our answer meanwhile. */
const ASK_PROVIDER_MS = 3000;

/** Commits an inbound text and what it means for consent. Resolves to the reply for the webhook's answer, if any. */
export function inboundIngester(
  context: IngesterContext,
): (account: Account, text: InboundWebhook) => Promise<string | null> {
  const { store } = context;
  const batcher = new Batcher<Arrival, string | null>({
    flush: (arrivals) =>
      store.transactEach(
        arrivals,
        handingOver(context, (tx, some) => recordArrivals(tx, some, context.features)),
        (arrival) => ({ share: "consent", lock: arrival?.contactId }),
      ),
    maxBatch: 100,
    maxWaiting: 5000,
    spacingMs: 5,
  });
  return async (account, text) => {
    const { tenant } = account;
    const sender = senderOfText(store, tenant.name, text.from);
    const { phone } = sender;
    const mayText = phone !== null && !phone.premium && allowsCountry(tenant, phone.country);
    const arrivedAt = currentTime();
    const isDoubtful = text.occurredAt === null && (await isDoubtfulOptIn(store, account, text, sender));
    const occurredAt = isDoubtful ? await askArrivalTime(store, account, text) : text.occurredAt;
    return batcher.add({
      ...sender,
      account,
      text: { ...text, from: sender.address },
      occurredAt: Math.min(arrivedAt, occurredAt ?? arrivedAt),
      isTimeUnchecked: isDoubtful && occurredAt === null,
      answerable: mayText && !providerHasAnswered(account, text),
    });
  };
}

/** Twilio's webhooks carry no time, so a START just after a STOP may be the older of the two. The provider knows. */
async function isDoubtfulOptIn(
  store: Store,
  account: Account,
  text: InboundWebhook,
  sender: TextSender,
): Promise<boolean> {
  const { intent } = readReply(text.body, account.tenant.keywords);
  if (intent !== "start" && intent !== "yes" && text.providerKeyword !== "start") return false;
  const { state: contact } = await store.query(readContact, sender);
  return contact.consent === "opted_out" && currentTime() - (contact.consentAt ?? 0) <= HOUR;
}

async function askArrivalTime(
  { log }: Store,
  { provider }: Account,
  text: InboundWebhook,
): Promise<Instant | null> {
  const asking =
    provider.inquiries?.fetchArrivalTime?.(text.providerId).catch((error: Error) => error) ?? null;
  const answer = await Promise.race([asking, sleep(ASK_PROVIDER_MS, null, { ref: false })]);
  if (typeof answer === "number") return answer;
  noteHandledError(
    log,
    "arrival_time_unknown",
    answer ?? new Error("The provider did not say when the text came"),
  );
  return null;
}

function senderOf({ name, tenant }: Account, text: InboundWebhook): SenderPolicy | undefined {
  const own = tenant.senders.filter((sender) => sender.account === name);
  return own.find((sender) => sender.from === text.to) ?? own.find((sender) => sender.from === undefined);
}

/** Providers confirm their own opt-out and opt-in words, except on short codes. */
function providerHasAnswered(account: Account, text: InboundWebhook): boolean {
  if (text.providerKeyword) return true;
  const words = definitionOf(account.settings).traits.answeredKeywords;
  return senderOf(account, text)?.type !== "short_code" && words.includes(text.body.trim().toUpperCase());
}

async function recordArrivals(
  tx: Transaction,
  arrivals: readonly Arrival[],
  features: readonly IngesterFeature[],
): Promise<(string | null)[]> {
  await tx.lockContacts(arrivals);
  const [known, parts] = await Promise.all([
    knownInbound(
      tx.sql,
      arrivals.map(({ text }) => text.providerId),
    ),
    readEarlierParts(
      tx,
      arrivals.map(({ contactId }) => contactId),
    ),
  ]);
  const sends: Submission[] = [];
  const answers: (string | null)[] = [];
  for (const arrival of arrivals) {
    const key = `${arrival.account.name} ${arrival.text.providerId}`;
    const reply = known.has(key) ? null : await recordArrival(tx, arrival, parts, features);
    known.add(key);
    const { repliesInAnswer } = arrival.account.provider;
    if (reply && !repliesInAnswer) sends.push(...replyAsMessage(arrival, reply, tx.now));
    answers.push((repliesInAnswer && reply?.body) || null);
  }
  await suppressOptedOut(
    tx,
    arrivals.map(({ contactId }) => tx.contact(contactId)),
  );
  if (sends.length > 0) await acceptMessages(tx, sends);
  return answers;
}

async function recordArrival(
  tx: Transaction,
  { account, text, contactId, phone, occurredAt, isTimeUnchecked, answerable }: Arrival,
  parts: Map<string, string[]>,
  features: readonly IngesterFeature[],
): Promise<KeywordReply | null> {
  const { tenant } = account;
  const { from, to, body, mediaUrls, providerId, providerKeyword } = text;
  const id = tx.newId("inb");
  const contact = tx.contact(contactId);
  const usage = usageToday(contact.usage, tenant, tx.now);
  const earlierParts = parts.get(contactId) ?? [];
  const isFromNumber = phone !== null;
  const read = {
    id,
    body,
    earlierParts,
    isFromNumber,
    occurredAt,
    isTimeUnchecked,
    providerKeyword,
    answerable,
  };
  const decide = (hadOptIn: boolean) =>
    decideInbound(read, { contact: contact.state, usage, hadOptIn }, tenant, tx.now);
  let decision = decide(false);
  // The ledger is read only for a START after a STOP. The last release takes every START for an opt-in.
  if (decision.events.some(({ data }) => "restores" in data))
    if (hasOwnOptIn(await readConsentLedger(tx.sql, contact)) || !(await mayUseNewForms(tx)))
      decision = decide(true);

  const { intent, keyword } = decision;
  parts.set(contactId, withPart(earlierParts, body, intent));
  const facts = {
    contactId,
    account: account.name,
    providerId,
    intent,
    keyword,
    inReplyTo: usage.lastMessageId ?? null,
  };
  recordInbound(tx, id, tenant.name, facts, { from, to, body, mediaUrls, arguments: decision.arguments });
  recordConsent(tx, contact, decision.events, { phone: from, evidence: { body: decision.text, to } });
  if (intent !== "stop")
    for (const feature of features)
      await feature.replies?.(tx, tenant, { id, contactId, tenant: tenant.name, body });
  if (decision.reply !== null) contact.usage = { ...usage, replies: usage.replies + 1 };
  return decision.reply;
}

/** Nothing when no sender can carry the reply: that must not cost us the STOP itself. */
function replyAsMessage(
  { account, text }: Arrival,
  { answers, body }: KeywordReply,
  now: Instant,
): Submission[] {
  const { tenant } = account;
  const from = senderOf(account, text)?.id;
  try {
    const request = {
      to: text.from,
      from,
      body,
      priority: "critical",
      ttl_seconds: REPLY_TTL_SECONDS,
      on_unknown: "hold",
      fallback: [],
    } as const;
    const { facts, content } = draftMessage(request, tenant, now);
    return [{ tenant, draft: { facts: { ...facts, keywordReply: answers }, content } }];
  } catch (error) {
    if (error instanceof InvalidRequest) return [];
    throw error;
  }
}
