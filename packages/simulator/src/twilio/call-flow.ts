import type { TwilioAccount } from "../accounts.ts";
import { type Pickup, SIP_CODES } from "../calls/call.ts";
import { Line } from "../calls/line.ts";
import { accepts } from "../faults.ts";
import { isWebUrl } from "../http.ts";
import { type Callback, succeeded } from "../webhook-poster.ts";
import { newSid, twilioCallback } from "./callback.ts";
import { childrenOf, parseTwiml, type Verb } from "./dialect.ts";

const MAX_DOCUMENTS = 20;
const APPLICATION_ERROR = "An application error has occurred.";
export const FINAL_STATUSES: Readonly<Record<Pickup, string>> = {
  answer: "completed",
  busy: "busy",
  no_answer: "no-answer",
  reject: "busy",
  bad_number: "failed",
};

interface Subscription {
  readonly statusUrl: string | null | undefined;
  readonly statusEvents: readonly string[];
}

/** The verbs to go on with instead of the rest: null after an error, undefined to carry on. */
type Jump = Verb[] | null | undefined;

export async function runCall(
  account: TwilioAccount,
  line: Line,
  order: Subscription & { readonly url: string | null; readonly twiml: string },
): Promise<void> {
  await live(account, line, order, async () =>
    follow(
      account,
      line,
      order.url ? await fetchTwiml(account, line, order.url, {}) : parseTwiml(order.twiml),
    ),
  );
}

/** A person rings the account's number, whose voice URL and status callback are both `url`. */
export async function takeCall(account: TwilioAccount, line: Line, url: string): Promise<void> {
  line.lastEvent = () => callEvent(account, line, url, endFields(line));
  line.open();
  await follow(account, line, await fetchTwiml(account, line, url, { CallStatus: "ringing" }));
  await line.hangUp();
}

async function follow(account: TwilioAccount, line: Line, first: Jump): Promise<void> {
  let verbs = first;
  for (let documents = 0; verbs?.length && documents < MAX_DOCUMENTS; documents++)
    verbs = await runDocument(account, line, verbs);
  if (verbs === null) line.say(APPLICATION_ERROR);
}

function endFields({ call, seconds }: Line): Record<string, string> {
  const pickup = call.pickup ?? "no_answer";
  const status = call.pickup ? FINAL_STATUSES[pickup] : "canceled";
  return { CallStatus: status, SipResponseCode: SIP_CODES[pickup], CallDuration: String(seconds) };
}

/** Rings, runs `whileAnswered` and hangs up, with the status callbacks that were asked for. */
async function live(
  account: TwilioAccount,
  line: Line,
  { statusUrl, statusEvents }: Subscription,
  whileAnswered: () => Promise<void>,
): Promise<Pickup> {
  const wanted = statusEvents.length > 0 ? statusEvents : ["completed"];
  const status = (event: string, fields: Record<string, string>): Callback | null =>
    isWebUrl(statusUrl) && wanted.includes(event) ? callEvent(account, line, statusUrl, fields) : null;
  line.lastEvent = () => status("completed", endFields(line));
  line.tell(status("initiated", { CallStatus: "initiated" }));
  line.tell(status("ringing", { CallStatus: "ringing" }));
  const pickup = await line.ring();
  if (pickup === "answer") {
    line.tell(status("answered", { CallStatus: "in-progress" }));
    await whileAnswered();
  }
  await line.hangUp();
  return pickup;
}

async function runDocument(account: TwilioAccount, line: Line, verbs: readonly Verb[]): Promise<Jump> {
  for (const verb of verbs) {
    const jump = await runVerb(account, line, verb);
    if (jump !== undefined) return jump;
  }
  return undefined;
}

async function runVerb(account: TwilioAccount, line: Line, verb: Verb): Promise<Jump> {
  switch (verb.name) {
    case "Say":
      if (childrenOf(verb).length > 0 || verb.text.length > 4096) return null;
      line.pickUp("answer");
      line.say(verb.text);
      return undefined;
    case "Gather": {
      if ((await runDocument(account, line, childrenOf(verb))) === null) return null;
      const key = await line.awaitKey();
      return key === null ? undefined : fetchTwiml(account, line, verb.attributes.action, { Digits: key });
    }
    case "Dial": {
      const fields = await dialOnward(account, line, verb);
      const { action } = verb.attributes;
      return action ? fetchTwiml(account, line, action, fields) : undefined;
    }
    case "Pause":
      return undefined;
    case "Reject":
      line.pickUp("reject");
      return [];
    case "Hangup":
      return [];
    default:
      return null;
  }
}

async function dialOnward(account: TwilioAccount, line: Line, dial: Verb): Promise<Record<string, string>> {
  if (line.call.ended) return { DialCallStatus: "canceled" };
  const [number = dial] = childrenOf(dial);
  const { statusCallback: statusUrl, statusCallbackEvent } = number.attributes;
  const ends = { from: dial.attributes.callerId ?? line.call.from, to: number.text.trim() };
  const onward = new Line(line.network, account, {
    ...ends,
    id: newSid("CA"),
    parentId: line.call.id,
    commandId: null,
  });
  if (!accepts(onward.behaviour)) return { DialCallStatus: "failed" };
  onward.open();
  void line.over.then(() => onward.hangUp());
  const statusEvents = statusCallbackEvent?.split(" ") ?? [];
  const pickup = await live(account, onward, { statusUrl, statusEvents }, () => onward.talkTo(line));
  const { id, seconds } = onward.call;
  return { DialCallSid: id, DialCallStatus: FINAL_STATUSES[pickup], DialCallDuration: String(seconds) };
}

async function fetchTwiml(
  account: TwilioAccount,
  line: Line,
  url: string | undefined,
  fields: Record<string, string>,
): Promise<Jump> {
  if (!isWebUrl(url)) return null;
  const result = await line.ask(callEvent(account, line, url, { CallStatus: "in-progress", ...fields }));
  return succeeded(result) ? parseTwiml(result.body) : null;
}

function callEvent(
  account: TwilioAccount,
  { call }: Line,
  url: string,
  fields: Record<string, string>,
): Callback {
  const parent = call.parentId ? { ParentCallSid: call.parentId } : null;
  return twilioCallback(account, url, {
    CallSid: call.id,
    From: call.from,
    To: call.to,
    Direction: call.begunBy ? "inbound" : call.parentId ? "outbound-dial" : "outbound-api",
    ...parent,
    ...fields,
  });
}
