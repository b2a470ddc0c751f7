import { type RegistrationState, registrationOf, type TwilioAccount } from "../accounts.ts";
import { poolNumber } from "../addresses.ts";
import { json, type Reply, type Route } from "../http.ts";
import type { ApiContext } from "../network.ts";
import { NOT_FOUND } from "./errors.ts";

type Context = ApiContext<TwilioAccount>;

const CAMPAIGN = { verified: "VERIFIED", pending: "IN_PROGRESS", failed: "FAILED" };
const TOLL_FREE = { verified: "TWILIO_APPROVED", pending: "IN_REVIEW", failed: "TWILIO_REJECTED" };

/** An account owns any number that it asks about, and keeps it in the service for its campaign's state. */
const SERVICES = new Map((["verified", "pending", "failed"] as const).map((state) => [`MG${state}`, state]));

export const REGISTRATION_ROUTES: readonly Route<Context>[] = [
  [
    /^GET \/2010-04-01\/Accounts\/(\w+)\.json$/,
    (_, sid) => json(200, { sid, status: "active", type: "Full" }),
  ],
  [/^GET \/2010-04-01\/Accounts\/\w+\/IncomingPhoneNumbers\.json$/, listNumbers],
  [/^GET \/2010-04-01\/Accounts\/\w+\/SMS\/ShortCodes\.json$/, listShortCodes],
  [
    /^GET \/2010-04-01\/Accounts\/\w+\/Applications\/(AP\w+)\.json$/,
    ({ account }, sid) => json(200, { sid, ...webhookOf(account, sid) }),
  ],
  [
    /^GET \/v1\/Services$/,
    ({ account }) =>
      page(
        "services",
        [...SERVICES.keys()].map((sid) => service(account, sid)),
      ),
  ],
  [/^GET \/v1\/Services\/(MG\w+)$/, ({ account }, sid) => json(200, service(account, sid))],
  [
    /^GET \/v1\/Services\/(MG\w+)\/PhoneNumbers$/,
    (_, sid) => page("phone_numbers", [owned(poolNumber(sid))]),
  ],
  [/^GET \/v1\/Services\/(MG\w+)\/PhoneNumbers\/(PN\d+)$/, fetchServiceNumber],
  [/^GET \/v1\/Services\/(MG\w+)\/Compliance\/Usa2p$/, listCampaigns],
  [/^GET \/v1\/Tollfree\/Verifications$/, listVerifications],
];

function page(key: string, items: readonly object[]): Reply {
  return json(200, { [key]: items, meta: { key, next_page_url: null } });
}

function owned(number: string): object {
  return { sid: `PN${number.slice(1).padStart(32, "0")}`, phone_number: number };
}

function numberOf(sid: string): string {
  return sid.replace(/^PN0*/, "+");
}

function service(account: TwilioAccount, sid: string): object {
  return {
    sid,
    inbound_request_url: account.inboundUrl ?? null,
    inbound_method: "POST",
    use_inbound_webhook_on_number: false,
    ...account.resources?.[sid],
  };
}

function webhookOf(account: TwilioAccount, id: string): object {
  const url = account.inboundUrl ?? "";
  const voice = {
    voice_url: url,
    voice_method: "POST",
    status_callback: url,
    status_callback_method: "POST",
  };
  return { sms_url: url, sms_method: "POST", ...voice, ...account.resources?.[id] };
}

function listShortCodes({ account, request }: Context): Reply {
  const code = request.query.get("ShortCode") ?? "";
  return page("short_codes", [
    { sid: `SC${code.padStart(32, "0")}`, short_code: code, ...webhookOf(account, code) },
  ]);
}

function campaignState(account: TwilioAccount, serviceSid: string): RegistrationState {
  return SERVICES.get(serviceSid) ?? registrationOf(account, serviceSid);
}

function listNumbers({ account, request }: Context): Reply {
  const number = request.query.get("PhoneNumber");
  return page("incoming_phone_numbers", number ? [{ ...owned(number), ...webhookOf(account, number) }] : []);
}

function fetchServiceNumber({ account }: Context, serviceSid: string, numberSid: string): Reply {
  const number = numberOf(numberSid);
  return SERVICES.get(serviceSid) === registrationOf(account, number) ? json(200, owned(number)) : NOT_FOUND;
}

function listCampaigns({ account }: Context, serviceSid: string): Reply {
  const state = campaignState(account, serviceSid);
  return page("compliance", state === "missing" ? [] : [{ campaign_status: CAMPAIGN[state] }]);
}

function listVerifications({ account, request }: Context): Reply {
  const state = registrationOf(account, numberOf(request.query.get("TollfreePhoneNumberSid") ?? ""));
  return page("verifications", state === "missing" ? [] : [{ status: TOLL_FREE[state] }]);
}
