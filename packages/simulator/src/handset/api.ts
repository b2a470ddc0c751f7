import { z } from "zod";
import { beginIncomingCall } from "../calls/incoming.ts";
import { dispatch, json, type Reply, type Request, type Route } from "../http.ts";
import type { Network } from "../network.ts";
import { receiveText } from "../texts/inbound.ts";
import { succeeded } from "../webhook-poster.ts";
import { PAGE } from "./page.ts";

interface Context {
  readonly network: Network;
  readonly request: Request;
}

const MAX_PHONES_LISTED = 100;
const MAX_ENTRIES_SHOWN = 200;

const replySchema = z.object({ phone: z.string(), body: z.string().min(1).max(1600) });
const keySchema = z.object({ callId: z.string(), key: z.string().regex(/^[\d*#]$/) });

const callSchema = z.object({ phone: z.string() });
const parkSchema = z.object({ to: z.string().min(1).max(40) });
const hangUpSchema = z.object({ callId: z.string() });

/** The desk phone of the page's agent. */
const AGENT = "+14155550170";
/** Long enough to hang up by hand. */
const BY_HAND = { talkMs: 60_000 };

const ROUTES: readonly Route<Context>[] = [
  [/^GET \/$/, () => PAGE],
  [/^GET \/handset\/phones$/, listPhones],
  [/^GET \/handset\/phones\/([^/]+)$/, showPhone],
  [/^POST \/handset\/replies$/, postReply],
  [/^POST \/handset\/keys$/, pressKey],
  [/^POST \/handset\/calls$/, ringBack],
  [/^POST \/handset\/parked-calls$/, parkCall],
  [/^POST \/handset\/hangups$/, hangUp],
  [/^GET \/handset\/mails$/, ({ network }) => json(200, { mails: network.conversations.mails })],
  [/^GET \/handset\/queue$/, ({ network }) => json(200, { jobs: network.queueJobs })],
];

export function answerAsHandset(network: Network, request: Request): Reply | Promise<Reply> {
  // A page from another site cannot send this type without a preflight, which is not answered.
  if (request.method === "POST" && !request.headers["content-type"]?.startsWith("application/json")) {
    return json(415, { message: "The body must be application/json." });
  }
  return dispatch(ROUTES, { network, request }) ?? json(404, { message: "There is no such page." });
}

function listPhones({ network: { conversations } }: Context): Reply {
  const phones = new Map<string, object>();
  for (const { phone, kind, body, at } of conversations.entries.toReversed()) {
    if (phones.size < MAX_PHONES_LISTED && !phones.has(phone)) phones.set(phone, { phone, kind, body, at });
  }
  return json(200, { phones: [...phones.values()] });
}

function showPhone({ network }: Context, phone: string): Reply {
  const own = network.conversations.entries.filter((entry) => entry.phone === phone);
  const entries = own.slice(-MAX_ENTRIES_SHOWN).map((entry) => ({
    ...entry,
    // An account's name may be its API key.
    account: undefined,
    isLive: Boolean(entry.callId && network.lines.has(entry.callId)),
    awaitsKey: Boolean(entry.callId && network.lines.get(entry.callId)?.press),
  }));
  return json(200, { entries });
}

function pressKey({ network, request }: Context): Reply {
  const { data, error } = keySchema.safeParse(JSON.parse(request.body));
  if (error) return json(422, { message: z.prettifyError(error) });
  const press = network.lines.get(data.callId)?.press;
  if (!press) return json(409, { message: "The call is not waiting for a key." });
  press(data.key);
  return json(200, {});
}

/** The call goes to whoever texted or called the phone last. */
function ringBack({ network, request }: Context): Reply {
  const { data, error } = callSchema.safeParse(JSON.parse(request.body));
  if (error) return json(422, { message: z.prettifyError(error) });
  const latest = network.conversations.entries.findLast((entry) => entry.phone === data.phone);
  if (!latest) return json(404, { message: "Nobody has texted this phone, so there is no one to ring." });
  const call = { account: latest.account, from: data.phone, to: latest.number, behaviour: BY_HAND };
  return json(200, { id: beginIncomingCall(network, data.phone === AGENT ? "agent" : "person", call).id });
}

function parkCall({ network, request }: Context): Reply {
  const { data, error } = parkSchema.safeParse(JSON.parse(request.body));
  if (error) return json(422, { message: z.prettifyError(error) });
  const account = network.accounts.all().find(({ provider }) => provider === "telnyx");
  if (!account) return json(409, { message: "Only a Telnyx account parks calls, and there is none." });
  const { id } = beginIncomingCall(network, "agent", {
    account,
    from: AGENT,
    to: data.to,
    behaviour: BY_HAND,
  });
  return json(200, { id, phone: AGENT });
}

function hangUp({ network, request }: Context): Reply {
  const { data, error } = hangUpSchema.safeParse(JSON.parse(request.body));
  if (error) return json(422, { message: z.prettifyError(error) });
  void network.lines.get(data.callId)?.hangUp();
  return json(200, {});
}

/** The reply goes to whoever texted the phone last. */
async function postReply({ network, request }: Context): Promise<Reply> {
  const { data, error } = replySchema.safeParse(JSON.parse(request.body));
  if (error) return json(422, { message: z.prettifyError(error) });
  const latest = network.conversations.entries.findLast((entry) => entry.phone === data.phone);
  if (!latest) return json(404, { message: "Nobody has texted this phone, so there is no one to reply to." });
  const reply = { account: latest.account, from: data.phone, to: latest.number, body: data.body };
  const result = await receiveText(network, reply);
  if (succeeded(result)) return json(200, { id: result.id });
  return json(502, {
    message: `The webhook ${result.status ? `answered ${result.status}` : "did not answer"}.`,
  });
}
