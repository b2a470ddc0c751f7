import { dispatch, type Reply, type Request } from "../http.ts";
import type { Network } from "../network.ts";
import { CALL_ROUTES } from "./calls.ts";
import { NOT_FOUND, telnyxError } from "./errors.ts";
import { MESSAGE_ROUTES } from "./messages.ts";
import { REGISTRATION_ROUTES } from "./registration.ts";

const ROUTES = [...MESSAGE_ROUTES, ...CALL_ROUTES, ...REGISTRATION_ROUTES];

export function answerAsTelnyx(network: Network, request: Request): Reply | Promise<Reply> {
  const account = network.accounts.authorizedBy(request.headers.authorization);
  if (account?.provider !== "telnyx")
    return telnyxError({ status: 401, code: 10009 }, "The key is not valid.");
  if (request.method === "POST" && !request.headers["content-type"]?.startsWith("application/json")) {
    return telnyxError({ status: 415, code: 10029 }, "The body must be application/json.");
  }
  return dispatch(ROUTES, { network, account, request }) ?? NOT_FOUND;
}
