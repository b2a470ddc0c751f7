import { z } from "zod";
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

const ROUTES: readonly Route<Context>[] = [
  [/^GET \/$/, () => PAGE],
  [/^GET \/handset\/phones$/, listPhones],
  [/^GET \/handset\/phones\/([^/]+)$/, showPhone],
  [/^POST \/handset\/replies$/, postReply],
  [/^POST \/handset\/keys$/, pressKey],
  [/^GET \/handset\/mails$/, ({ network }) => json(200, { mails: network.conversations.mails })],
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
