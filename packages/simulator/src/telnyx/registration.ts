import { registrationOf, type TelnyxAccount } from "../accounts.ts";
import { poolNumber } from "../addresses.ts";
import { json, type Reply, type Route } from "../http.ts";
import type { ApiContext } from "../network.ts";
import { NOT_FOUND } from "./errors.ts";

type Context = ApiContext<TelnyxAccount>;

const CAMPAIGN = { verified: "MNO_PROVISIONED", pending: "MNO_PENDING", failed: "MNO_REJECTED" };
const TOLL_FREE = { verified: "Verified", pending: "In Progress", failed: "Rejected" };

export const REGISTRATION_ROUTES: readonly Route<Context>[] = [
  [/^GET \/v2\/balance$/, () => json(200, { data: { available_credit: "100.00", currency: "USD" } })],
  [/^GET \/v2\/messaging_profiles\/([^/]+)$/, fetchProfile],
  [/^GET \/v2\/messaging_profiles\/([^/]+)\/phone_numbers$/, listProfileNumbers],
  [/^GET \/v2\/phone_numbers\/messaging$/, listNumbers],
  [/^GET \/v2\/phone_numbers$/, listVoiceNumbers],
  [/^GET \/v2\/call_control_applications\/([^/]+)$/, fetchApplication],
  [
    /^GET \/v2\/credential_connections$/,
    ({ account }) => page([connection(account, "agents", { call_parking_enabled: true })]),
  ],
  [/^GET \/v2\/(?:ip|fqdn)_connections$/, () => page([])],
  [/^GET \/v2\/short_codes$/, listShortCodes],
  [/^GET \/v2\/10dlc\/phone_number_campaigns\/([^/]+)$/, fetchAssignment],
  [/^GET \/v2\/10dlc\/campaign\/campaign-([^/]+)$/, fetchCampaign],
  [/^GET \/v2\/messaging_tollfree\/verification\/requests$/, listVerifications],
];

function fetchProfile({ account }: Context, id: string): Reply {
  return json(200, {
    data: {
      id,
      enabled: true,
      webhook_url: account.inboundUrl ?? null,
      webhook_api_version: "2",
      whitelisted_destinations: ["*"],
      ...account.resources?.[id],
    },
  });
}

/** An account owns any number that it asks about. */
function listNumbers({ account, request }: Context): Reply {
  const number = request.query.get("filter[phone_number]") ?? "";
  return page([{ phone_number: number, messaging_profile_id: "main", ...account.resources?.[number] }]);
}

function listVoiceNumbers({ account, request }: Context): Reply {
  const number = `+${request.query.get("filter[phone_number]")}`;
  return page([{ phone_number: number, connection_id: "application", ...account.resources?.[number] }]);
}

function fetchApplication({ account }: Context, id: string): Reply {
  return json(200, { data: connection(account, id, { outbound_voice_profile_id: "voice" }) });
}

function connection(account: TelnyxAccount, id: string, outbound: object): object {
  const webhook = { webhook_event_url: account.inboundUrl ?? null, webhook_api_version: "2" };
  return { id, active: true, ...webhook, outbound, ...account.resources?.[id] };
}

function listShortCodes({ account }: Context): Reply {
  const codes = Object.entries(account.resources ?? {}).filter(([id]) => /^\d+$/.test(id));
  return page(codes.map(([code, fields]) => ({ short_code: code, messaging_profile_id: "main", ...fields })));
}

function page(data: readonly object[]): Reply {
  return json(200, { data, meta: { page_number: 1, total_pages: 1 } });
}

function listProfileNumbers(_context: Context, id: string): Reply {
  return page([{ phone_number: poolNumber(id) }]);
}

function fetchAssignment({ account }: Context, phoneNumber: string): Reply {
  if (registrationOf(account, phoneNumber) === "missing") return NOT_FOUND;
  return json(200, { phoneNumber, campaignId: `campaign-${phoneNumber}`, assignmentStatus: "ASSIGNED" });
}

function fetchCampaign({ account }: Context, phoneNumber: string): Reply {
  const state = registrationOf(account, phoneNumber);
  return state === "missing" ? NOT_FOUND : json(200, { campaignStatus: CAMPAIGN[state] });
}

function listVerifications({ account, request }: Context): Reply {
  const state = registrationOf(account, request.query.get("phone_number") ?? "");
  const records = state === "missing" ? [] : [{ verificationStatus: TOLL_FREE[state] }];
  return json(200, { records, total_records: records.length });
}
