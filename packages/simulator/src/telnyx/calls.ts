import { randomUUID } from "node:crypto";
import { z } from "zod";
import { nameOf, type TelnyxAccount } from "../accounts.ts";
import { isE164 } from "../addresses.ts";
import { accepts, replyAs } from "../faults.ts";
import { isWebUrl, json, type Reply, type Response, type Route } from "../http.ts";
import { type ApiContext, preciseNow } from "../network.ts";
import { invalid, telnyxError } from "./errors.ts";
import { Leg } from "./leg.ts";

type Context = ApiContext<TelnyxAccount>;

const COMMAND_MEMORY_MS = 60_000;
const DONE = json(200, { data: { result: "ok" } });
const ENDED = telnyxError({ status: 422, code: 90018 }, "The call has ended.");
const UNANSWERED = telnyxError({ status: 422, code: 90034 }, "The call has not been answered.");

const commandSchema = z.object({ command_id: z.string().optional(), client_state: z.base64().optional() });
const speakSchema = commandSchema.extend({ payload: z.string().min(1).max(3000), voice: z.string() });
const gatherSchema = speakSchema.extend({
  valid_digits: z.string().default("0123456789#*"),
  maximum_tries: z.int().min(1).default(3),
});
const bridgeSchema = commandSchema.extend({ call_control_id: z.string() });
const dialSchema = commandSchema.extend({
  connection_id: z.string().min(1),
  from: z.string().refine(isE164),
  to: z.string().refine(isE164),
  link_to: z.string().optional(),
  webhook_url: z.string().refine(isWebUrl).optional(),
});

export const CALL_ROUTES: readonly Route<Context>[] = [
  [/^POST \/v2\/calls$/, dial],
  command("speak", speakSchema, (leg, { payload }) => leg.speak(payload)),
  command("gather_using_speak", gatherSchema, (leg, body) =>
    leg.gather(body.payload, body.valid_digits, body.maximum_tries),
  ),
  command("bridge", bridgeSchema, (leg, _body, other) => other && leg.bridge(other)),
  command("hangup", commandSchema, (leg) => leg.hangUp()),
];

function dial({ network, account, request }: Context): Reply | Promise<Reply> {
  const { data, error } = dialSchema.safeParse(JSON.parse(request.body));
  if (error) return invalid(error, { from: 10016, to: 10016 });
  const { from, to, command_id: commandId = null, link_to: parentId = null } = data;
  const earlier = network.calls
    .to(to)
    .findLast(
      (call) => commandId !== null && call.commandId === commandId && call.account === nameOf(account),
    );
  if (earlier && preciseNow() - earlier.arrivedAt < COMMAND_MEMORY_MS) return dialed(earlier.id);
  const draft = { id: `v3:${randomUUID()}`, from, to, parentId, commandId };
  const leg = new Leg(network, account, data.webhook_url ?? account.inboundUrl, draft);
  leg.clientState = data.client_state ?? null;
  if (accepts(leg.behaviour)) void leg.dial();
  return replyAs(leg.behaviour, { accepted: dialed(draft.id), refused: telnyxError }, network.timers);
}

function dialed(id: string): Response {
  return json(200, { data: { record_type: "call", call_control_id: id, is_alive: false } });
}

function command<Body extends z.infer<typeof commandSchema> & { call_control_id?: string }>(
  action: string,
  schema: z.ZodType<Body>,
  obey: (leg: Leg, body: Body, other: Leg | undefined) => unknown,
): Route<Context> {
  const handle = (context: Context, id: string): Reply => {
    const { data, error } = schema.safeParse(JSON.parse(context.request.body));
    if (error) return invalid(error);
    const leg = liveLeg(context, id);
    if (data.command_id && leg?.commandIds.has(data.command_id)) return DONE;
    const other = data.call_control_id ? liveLeg(context, data.call_control_id) : undefined;
    if (!leg || (data.call_control_id && !other)) return ENDED;
    if (action !== "hangup" && leg.call.pickup !== "answer") return UNANSWERED;
    if (data.command_id) leg.commandIds.add(data.command_id);
    leg.clientState = data.client_state ?? leg.clientState;
    obey(leg, data, other);
    return DONE;
  };
  return [new RegExp(`^POST /v2/calls/([^/]+)/actions/${action}$`), handle];
}

function liveLeg({ network, account }: Context, id: string): Leg | undefined {
  const line = network.lines.get(id);
  return line instanceof Leg && line.call.account === nameOf(account) ? line : undefined;
}
