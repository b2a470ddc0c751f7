const CREDENTIALS = { accountSid: "ACgateway", authToken: "gateway-token" };
const SECRET = "gateway-secret";
const RETRIES = "#rc=5&rp=all";

/**
 * Moves a tenant to an account of `provider: http`, which describes the simulator's Twilio API. It so meets all of
 * the carrier's mischief, with no signature, no search and no poll.
 */
export function onGateway(tenant, { simulator, publicUrl }) {
  const gw = {
    provider: "http",
    webhook_secret: SECRET,
    send: {
      url: `${simulator.url}/2010-04-01/Accounts/${CREDENTIALS.accountSid}/Messages.json`,
      basic_auth: { username: CREDENTIALS.accountSid, password: CREDENTIALS.authToken },
      form: {
        To: "{{to}}",
        From: "{{from}}",
        Body: "{{body}}",
        StatusCallback: `{{callback_url}}${RETRIES}`,
      },
      id: "sid",
      status: "code",
      statuses: { 21611: "throttled" },
    },
    receipt: {
      id: "MessageSid",
      status: "MessageStatus",
      statuses: { sent: "sent", delivered: "delivered", undelivered: "undelivered" },
      error: "ErrorCode",
      errors: { 30003: "handset_unreachable" },
    },
    inbound: { id: "MessageSid", from: "From", to: "To", body: "Body" },
    ...tenant.accounts.tw,
  };
  const inboundUrl = `${publicUrl}/webhooks/gateway-gw?secret=${SECRET}${RETRIES}`;
  return {
    ...tenant,
    accounts: { gw },
    senders: tenant.senders.map((sender) => ({ ...sender, account: "gw" })),
    simulated: { tw: { ...tenant.simulated.tw, ...CREDENTIALS, inboundUrl } },
  };
}
