import type { SimulatedAccount, TelnyxAccount } from "./accounts.ts";
import type { CallBehaviourHook, IncomingCall, SimulatedCall } from "./calls/call.ts";
import { beginIncomingCall } from "./calls/incoming.ts";
import { dialectOf } from "./dialect.ts";
import { answerAsHandset } from "./handset/api.ts";
import type { MailBehaviourHook, SimulatedMail } from "./handset/conversations.ts";
import { type Handler, type Listener, listen } from "./http.ts";
import { openMailbox } from "./mailbox.ts";
import { type Limits, Network } from "./network.ts";
import { answerAsQueue } from "./queue.ts";
import { keepSaving, loadState } from "./state-file.ts";
import { answerAsTelnyx } from "./telnyx/api.ts";
import { telnyxCallback } from "./telnyx/callback.ts";
import { type ReplyOptions, type ReplyResult, receiveText } from "./texts/inbound.ts";
import type { SimulatedText, TextBehaviourHook, TextState } from "./texts/text.ts";
import { answerAsTwilio } from "./twilio/api.ts";
import type { PostResult } from "./webhook-poster.ts";

export interface SimulatorOptions extends Partial<Limits> {
  readonly host?: string;
  readonly port?: number;
  readonly smtpPort?: number;
  readonly accounts?: readonly SimulatedAccount[];
  /** Keeps the handset's conversations and the block lists across restarts. */
  readonly stateFile?: string;
}

interface ReceiptOptions extends TextState {
  /** Instead of the text's callback URL. */
  readonly url?: string;
}

export interface Simulator {
  /** Twilio's `base_url`, SQS's endpoint and the handset page. Telnyx's `base_url` is this and `/v2`. */
  readonly url: string;
  readonly smtpPort: number;
  /** The texts that a provider accepted, oldest first. */
  readonly texts: readonly SimulatedText[];
  /** The calls that a provider placed, onward calls too. */
  readonly calls: readonly SimulatedCall[];
  readonly mails: readonly SimulatedMail[];
  /** Requests to either provider's API, refused ones too. */
  readonly requests: number;
  /** Webhooks: tries made, those still being tried, and those given up. */
  readonly callbacks: Readonly<{ posted: number; pending: number; abandoned: number }>;
  textsTo(phone: string): SimulatedText[];
  callsTo(phone: string): SimulatedCall[];
  mailsTo(address: string): SimulatedMail[];
  addAccount(account: SimulatedAccount): void;
  /** The hook sees each valid request to send. What it returns overrides magic numbers field by field. */
  setBehaviour(hook: TextBehaviourHook | null): void;
  setCallBehaviour(hook: CallBehaviourHook | null): void;
  setMailBehaviour(hook: MailBehaviourHook | null): void;
  /** The hook sees each lookup of a number. */
  setLookupBehaviour(hook: Network["lookupBehaviour"]): void;
  reply(options: ReplyOptions): Promise<ReplyResult>;
  /** A person rings one of the account's numbers. */
  ring(call: IncomingCall): SimulatedCall;
  /** An agent dials on a Telnyx connection that parks outbound calls. */
  park(call: IncomingCall): SimulatedCall;
  /** Whoever is on this call puts the phone down. */
  hangUp(call: SimulatedCall): Promise<void>;
  /** Posts one signed receipt, once, and leaves the text's own state alone. */
  postReceipt(text: SimulatedText, receipt: ReceiptOptions): Promise<PostResult>;
  /** Posts one signed Telnyx event, once, to the account's `inboundUrl`. No call is affected. */
  postCallEvent(account: TelnyxAccount, type: string, payload: object): Promise<PostResult>;
  /** The same simulator on another port, which can be closed to make one account refuse connections. */
  openListener(): Promise<Listener>;
  close(): Promise<void>;
}

export async function startSimulator(options: SimulatorOptions = {}): Promise<Simulator> {
  const { host = "127.0.0.1", port = 0, smtpPort = 0, accounts = [], stateFile } = options;
  const { maxRecords = 100_000, retryDelayMs = 250, maxPageSize = 1000, keyWaitMs = 45_000 } = options;
  const network = new Network({ maxRecords, retryDelayMs, maxPageSize, keyWaitMs });
  for (const account of accounts) network.accounts.add(account);
  if (stateFile) loadState(network, stateFile);
  const handler = handlerFor(network);
  const main = await listen(host, port, handler);
  const mailbox = await openMailbox(network, host, smtpPort).catch(async (error) => {
    await main.close();
    throw error;
  });
  const listeners = [main];
  const stopSaving = stateFile ? keepSaving(network, stateFile) : undefined;

  return {
    url: main.url,
    smtpPort: mailbox.port,
    texts: network.texts.all,
    calls: network.calls.all,
    mails: network.mails.all,
    get requests() {
      return network.requests;
    },
    callbacks: network.poster.stats,
    textsTo: (phone) => network.texts.to(phone),
    callsTo: (phone) => network.calls.to(phone),
    mailsTo: (address) => network.mails.to(address),
    addAccount: (account) => network.accounts.add(account),
    setBehaviour(hook) {
      network.textBehaviour = hook;
    },
    setCallBehaviour(hook) {
      network.callBehaviour = hook;
    },
    setMailBehaviour(hook) {
      network.mailBehaviour = hook;
    },
    setLookupBehaviour(hook) {
      network.lookupBehaviour = hook;
    },
    reply: (reply) => receiveText(network, reply),
    ring: (call) => beginIncomingCall(network, "person", call),
    park: (call) => beginIncomingCall(network, "agent", call),
    hangUp: async ({ id }) => network.lines.get(id)?.hangUp(),
    postReceipt: (text, receipt) => postReceipt(network, text, receipt),
    postCallEvent: (account, type, payload) =>
      network.poster.post(telnyxCallback(account, { url: account.inboundUrl ?? "" }, type, payload).post(1)),
    async openListener() {
      const listener = await listen(host, 0, handler);
      listeners.push(listener);
      return listener;
    },
    async close() {
      network.timers.stop();
      await Promise.all([network.poster, mailbox, ...listeners].map((part) => part.close()));
      stopSaving?.();
    },
  };
}

function handlerFor(network: Network): Handler {
  return (request) => {
    if (request.headers["x-amz-target"]) return answerAsQueue(network, request);
    const version = /^\/(2010-04-01|v1|v2)\//.exec(request.path)?.[1];
    if (!version) return answerAsHandset(network, request);
    network.requests++;
    const isTelnyx = version === "v2" && !request.path.startsWith("/v2/PhoneNumbers/");
    return isTelnyx ? answerAsTelnyx(network, request) : answerAsTwilio(network, request);
  };
}

async function postReceipt(
  network: Network,
  text: SimulatedText,
  receipt: ReceiptOptions,
): Promise<PostResult> {
  const url = receipt.url ?? text.callbackUrl;
  if (!url) throw new Error("The text has no callback URL to post the receipt to.");
  return network.poster.post(
    dialectOf(network.accounts.get(text.account)).receipt(text, receipt, url).post(1),
  );
}
