import { z } from "zod";
import { succeeded } from "../courier.ts";
import { dispatch, json, type Reply, type Request, type Route } from "../http.ts";
import type { Network } from "../network.ts";
import { receiveText } from "../texts/inbound.ts";
import { PAGE } from "./page.ts";

interface Context {
  readonly network: Network;
  readonly request: Request;
}

const MAX_PHONES_LISTED = 100;
const MAX_ENTRIES_SHOWN = 200;

const replySchema = z.object({ phone: z.string(), body: z.string().min(1).max(1600) });

const ROUTES: readonly Route<Context>[] = [
  [/^GET \/$/, () => PAGE],
  [/^GET \/handset\/phones$/, listPhones],
  [/^GET \/handset\/phones\/([^/]+)$/, showPhone],
  [/^POST \/handset\/replies$/, postReply],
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
  const entries = network.conversations.entries.filter((entry) => entry.phone === phone);
  // An account's name may be its API key.
  return json(200, {
    entries: entries.slice(-MAX_ENTRIES_SHOWN).map((entry) => ({ ...entry, account: undefined })),
  });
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
