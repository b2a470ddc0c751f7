import { basicAuthorization, nameOf, type TwilioAccount } from "../accounts.ts";
import { isE164 } from "../addresses.ts";
import type { SimulatedCall } from "../calls/call.ts";
import { Line } from "../calls/line.ts";
import { accepts, replyAs } from "../faults.ts";
import { dispatch, isWebUrl, json, type Reply, type Request, type Response, type Route } from "../http.ts";
import { TWILIO_LOOKUP_ROUTE } from "../lookups.ts";
import type { ApiContext, Network } from "../network.ts";
import { FINAL_STATUSES, runCall } from "./call-flow.ts";
import { newSid } from "./callback.ts";
import { invalid, NOT_FOUND, twilioError } from "./errors.ts";
import { MESSAGE_ROUTES } from "./messages.ts";
import { REGISTRATION_ROUTES } from "./registration.ts";

type Context = ApiContext<TwilioAccount>;

const CALL_ROUTES: readonly Route<Context>[] = [
  [/^POST \/2010-04-01\/Accounts\/\w+\/Calls\.json$/, createCall],
  [/^GET \/2010-04-01\/Accounts\/\w+\/Calls\.json$/, listOnwardCalls],
  [/^GET \/2010-04-01\/Accounts\/\w+\/Calls\/(CA\w+)\.json$/, fetchCall],
];

function callResource({ id, pickup, ended, seconds }: SimulatedCall): object {
  const live = pickup === "answer" ? "in-progress" : "ringing";
  return {
    sid: id,
    status: ended && pickup ? FINAL_STATUSES[pickup] : live,
    duration: ended ? String(seconds) : null,
  };
}

function fetchCall({ network, account }: Context, sid: string): Reply {
  const call = network.calls.get(sid) ?? network.incomingCalls.get(sid);
  return call?.account === nameOf(account) ? json(200, callResource(call)) : NOT_FOUND;
}

function listOnwardCalls({ network, account, request }: Context): Reply {
  const parentId = request.query.get("ParentCallSid");
  const calls = network.calls.all.filter(
    (call) => call.account === nameOf(account) && call.parentId === parentId,
  );
  return json(200, { calls: calls.map(callResource), next_page_uri: null });
}

function createCall({ network, account, request }: Context): Reply | Promise<Reply> {
  const form = new URLSearchParams(request.body);
  const problem = problemWith(form);
  if (problem) return problem;
  const [from, to] = [form.get("From") ?? "", form.get("To") ?? ""];
  const line = new Line(network, account, { id: newSid("CA"), from, to, parentId: null, commandId: null });
  if (accepts(line.behaviour)) {
    line.open();
    void runCall(account, line, {
      url: form.get("Url"),
      twiml: form.get("Twiml") ?? "",
      statusUrl: form.get("StatusCallback"),
      statusEvents: form.getAll("StatusCallbackEvent"),
    });
  }
  const accepted = json(201, { sid: line.call.id, status: "queued", direction: "outbound-api", from, to });
  return replyAs(line.behaviour, { accepted, refused: twilioError }, network.timers);
}

function problemWith(form: URLSearchParams): Response | null {
  const [url, twiml, statusUrl] = [form.get("Url"), form.get("Twiml"), form.get("StatusCallback")];
  if (!isE164(form.get("To"))) return invalid(21211, "To is not a phone number.");
  if (!isE164(form.get("From"))) return invalid(21212, "From is not a phone number.");
  if (url === null ? !twiml : !isWebUrl(url)) return invalid(21205, "Twiml or a valid Url is required.");
  if (twiml && twiml.length > 4000) return invalid(32018, "Twiml is over 4000 characters.");
  if (statusUrl !== null && !isWebUrl(statusUrl)) return invalid(21609, "StatusCallback is not a valid URL.");
  return null;
}

const ROUTES = [...MESSAGE_ROUTES, ...CALL_ROUTES, ...REGISTRATION_ROUTES, TWILIO_LOOKUP_ROUTE];
const UNAUTHENTICATED = twilioError({ status: 401, code: 20003 }, "Authenticate");

export function answerAsTwilio(network: Network, request: Request): Reply | Promise<Reply> {
  const account = network.accounts.authorizedBy(request.headers.authorization);
  if (account?.provider !== "twilio") return UNAUTHENTICATED;
  const sidInPath = /^\/2010-04-01\/Accounts\/(\w+)/.exec(request.path)?.[1];
  if (sidInPath && sidInPath !== account.accountSid) return UNAUTHENTICATED;
  const isByKey = request.headers.authorization !== basicAuthorization(account.accountSid, account.authToken);
  if (isByKey && request.path.endsWith(`/${account.accountSid}.json`)) return UNAUTHENTICATED;
  // Twilio finds no parameters in any other type of body.
  const isForm = request.headers["content-type"]?.startsWith("application/x-www-form-urlencoded");
  return (
    dispatch(ROUTES, { network, account, request: isForm ? request : { ...request, body: "" } }) ?? NOT_FOUND
  );
}
