import { z } from "zod";
import { nameOf, type TelnyxAccount } from "../accounts.ts";
import { isE164, isSender, poolNumber } from "../addresses.ts";
import { dispatch, isWebUrl, json, type Reply, type Request, type Response, type Route } from "../http.ts";
import { TELNYX_LOOKUP_ROUTE } from "../lookups.ts";
import type { ApiContext, Network } from "../network.ts";
import { composeText, submitText } from "../texts/outbound.ts";
import type { SimulatedText } from "../texts/text.ts";
import { CALL_ROUTES } from "./calls.ts";
import { outboundResource } from "./dialect.ts";
import { invalid, NOT_FOUND, telnyxError } from "./errors.ts";
import { REGISTRATION_ROUTES } from "./registration.ts";

type Context = ApiContext<TelnyxAccount>;

const MAX_SEGMENTS = 10;
const FIELD_CODES = { to: 40310, from: 40305, text: 40009, media_urls: 40317 };

const sendSchema = z.object({
  to: z.string().refine(isE164),
  from: z.string().refine(isSender).optional(),
  messaging_profile_id: z.string().min(1).optional(),
  text: z.string().default(""),
  media_urls: z.array(z.url()).max(10).default([]),
  webhook_url: z.string().refine(isWebUrl).optional(),
  webhook_failover_url: z.string().refine(isWebUrl).optional(),
});

const MESSAGE_ROUTES: readonly Route<Context>[] = [
  [/^POST \/v2\/messages$/, sendMessage],
  [/^GET \/v2\/messages\/([^/]+)$/, fetchMessage],
];

function sendMessage({ network, account, request }: Context): Reply | Promise<Reply> {
  const { data, error } = sendSchema.safeParse(JSON.parse(request.body));
  if (error) return invalid(error, FIELD_CODES);
  const pool = data.messaging_profile_id ?? null;
  const from = data.from ?? (pool && poolNumber(pool));
  if (!from) return telnyxError({ status: 400, code: 40305 }, "from or messaging_profile_id is required.");
  if (!data.text && data.media_urls.length === 0) {
    return telnyxError({ status: 400, code: 40316 }, "text or media_urls is required.");
  }
  const text = composeText(account, {
    from,
    to: data.to,
    body: data.text,
    media: data.media_urls,
    pool,
    validitySeconds: null,
    callbackUrl: data.webhook_url ?? account.inboundUrl ?? null,
    failoverUrl: data.webhook_failover_url ?? null,
    source: "api",
  });
  if (text.segments > MAX_SEGMENTS) {
    return telnyxError({ status: 400, code: 40302 }, `The text has over ${MAX_SEGMENTS} parts.`);
  }
  return submitText(network, account, text, { accepted: found(text), refused: telnyxError });
}

function fetchMessage({ network, account }: Context, id: string): Reply {
  const text = network.texts.get(id);
  return text?.account === nameOf(account) ? found(text) : NOT_FOUND;
}

function found(text: SimulatedText): Response {
  return json(200, { data: outboundResource(text, text.state, text.callbackUrl) });
}

const ROUTES = [...MESSAGE_ROUTES, ...CALL_ROUTES, ...REGISTRATION_ROUTES, TELNYX_LOOKUP_ROUTE];

export function answerAsTelnyx(network: Network, request: Request): Reply | Promise<Reply> {
  const account = network.accounts.authorizedBy(request.headers.authorization);
  if (account?.provider !== "telnyx")
    return telnyxError({ status: 401, code: 10009 }, "The key is not valid.");
  if (request.method === "POST" && !request.headers["content-type"]?.startsWith("application/json")) {
    return telnyxError({ status: 415, code: 10029 }, "The body must be application/json.");
  }
  return dispatch(ROUTES, { network, account, request }) ?? NOT_FOUND;
}
