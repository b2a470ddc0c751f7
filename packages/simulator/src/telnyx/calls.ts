import { randomUUID } from "node:crypto";
import { z } from "zod";
import { nameOf, type TelnyxAccount } from "../accounts.ts";
import { isE164 } from "../addresses.ts";
import { accepts, replyAs } from "../faults.ts";
import { isWebUrl, json, type Reply, type Response, type Route } from "../http.ts";
import { type ApiContext, preciseNow } from "../network.ts";
import { NOT_FOUND } from "../twilio/errors.ts";
import { invalid, telnyxError } from "./errors.ts";
import { Leg } from "./leg.ts";

type Context = ApiContext<TelnyxAccount>;

const COMMAND_MEMORY_MS = 60_000;
const DONE = json(200, { data: { result: "ok" } });
const ENDED = telnyxError({ status: 422, code: 90018 }, "The call has ended.");
const UNANSWERED = telnyxError({ status: 422, code: 90034 }, "The call has not been answered.");

const BEFORE_ANSWER = ["answer", "reject", "hangup"];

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
  command("answer", commandSchema, (leg) => leg.answer()),
  command("reject", commandSchema.extend({ cause: z.enum(["CALL_REJECTED", "USER_BUSY"]) }), (leg) =>
    leg.reject(),
  ),
  [/^GET \/v2\/calls\/([^/]+)$/, fetchStatus],
  [/^GET \/v2\/connections\/[^/]+\/active_calls$/, listActiveCalls],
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
  if (earlier && preciseNow() - earlier.arrivedAt < COMMAND_MEMORY_MS) {
    earlier.repeats++;
    return dialed(earlier.id);
  }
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
  const handle = (context: Context, id: string): Reply | Promise<Reply> => {
    const { data, error } = schema.safeParse(JSON.parse(context.request.body));
    if (error) return invalid(error);
    const leg = liveLeg(context, id);
    if (data.command_id && leg?.commandIds.has(data.command_id)) return DONE;
    const other = data.call_control_id ? liveLeg(context, data.call_control_id) : undefined;
    if (!leg || (data.call_control_id && !other)) return ENDED;
    if (!BEFORE_ANSWER.includes(action) && leg.call.pickup !== "answer") return UNANSWERED;
    if (other?.call.begunBy === "person" && other.call.pickup !== "answer") return UNANSWERED;

    const behaviour = leg.behaviour.command?.(action) ?? {};
    if (accepts(behaviour)) {
      if (data.command_id) leg.commandIds.add(data.command_id);
      leg.clientState = data.client_state ?? null;
      obey(leg, data, other);
    }
    return replyAs(behaviour, { accepted: DONE, refused: telnyxError }, context.network.timers);
  };
  return [new RegExp(`^POST /v2/calls/([^/]+)/actions/${action}$`), handle];
}

function fetchStatus({ network, account }: Context, id: string): Reply {
  const call = network.calls.get(id) ?? network.incomingCalls.get(id);
  if (call?.account !== nameOf(account)) return NOT_FOUND;
  const end = call.ended && { end_time: new Date().toISOString(), call_duration: call.seconds };
  const data = {
    call_control_id: id,
    client_state: network.clientStates.get(call),
    is_alive: !call.ended,
    ...end,
  };
  return json(200, { data });
}

function listActiveCalls(context: Context): Reply {
  const legs = [...context.network.lines.keys()].flatMap((id) => liveLeg(context, id) ?? []);
  const data = legs.map(({ call, clientState }) => ({ call_control_id: call.id, client_state: clientState }));
  return json(200, { data, meta: { page_number: 1, total_pages: 1 } });
}

function liveLeg({ network, account }: Context, id: string): Leg | undefined {
  const line = network.lines.get(id);
  return line instanceof Leg && line.call.account === nameOf(account) ? line : undefined;
}
