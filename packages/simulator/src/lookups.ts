import { MAGIC_NUMBERS } from "@textrail/domain";
import type { SimulatedAccount } from "./accounts.ts";
import { replyAs } from "./faults.ts";
import { json, type Route } from "./http.ts";
import type { ApiContext } from "./network.ts";
import { telnyxError } from "./telnyx/errors.ts";
import { twilioError } from "./twilio/errors.ts";

type Context = ApiContext<SimulatedAccount>;

const LANDLINES: readonly string[] = [MAGIC_NUMBERS.landline, MAGIC_NUMBERS.busyLandline];

const carrierOf = (number: string): string =>
  LANDLINES.includes(number) ? "Simulated Telephone" : "Simulated Wireless";

export const TWILIO_LOOKUP_ROUTE: Route<Context> = [
  /^GET \/v2\/PhoneNumbers\/([^/]+)$/,
  ({ network, request }, number) => {
    const line = {
      type: LANDLINES.includes(number) ? "landline" : "mobile",
      carrier_name: carrierOf(number),
      error_code: null,
    };
    const isAsked = request.query.get("Fields") === "line_type_intelligence";
    const accepted = json(200, {
      phone_number: number,
      valid: true,
      line_type_intelligence: isAsked ? line : null,
    });
    return replyAs(
      network.lookupBehaviour?.(number) ?? {},
      { accepted, refused: twilioError },
      network.timers,
    );
  },
];

export const TELNYX_LOOKUP_ROUTE: Route<Context> = [
  /^GET \/v2\/number_lookup\/([^/]+)$/,
  ({ network, request }, number) => {
    const carrier = { type: LANDLINES.includes(number) ? "fixed line" : "mobile", name: carrierOf(number) };
    const accepted = json(200, {
      data: { phone_number: number, carrier: request.query.get("type") === "carrier" ? carrier : null },
    });
    return replyAs(
      network.lookupBehaviour?.(number) ?? {},
      { accepted, refused: telnyxError },
      network.timers,
    );
  },
];
