import type { ServiceInstance } from "twilio/lib/rest/messaging/v1/service.js";
import {
  type Checks,
  checkEach,
  doubt,
  fault,
  fine,
  type InboundWebhook,
  judgeInbound,
  judgeRegistration,
  missesStop,
  NEEDS_NO_REGISTRATION,
  ONE_WAY,
  registrationFor,
  type Verdict,
} from "../findings.ts";
import type { CheckedSender } from "../provider.ts";
import { nullIfNotFound } from "../provider-error.ts";
import type { TwilioAccount, TwilioClient } from "./client.ts";
import { RETRY_FRAGMENT } from "./messages.ts";

const MAX_SERVICES_SEARCHED = 1000;
const RULE = {
  approved: /^(VERIFIED|TWILIO_APPROVED)$/,
  refused: /FAILED|REJECTED|SUSPENDED/,
  where: "the Twilio Console (Messaging, Regulatory Compliance)",
};

/** No warning, since Twilio's API does not show whether Advanced Opt-Out is on, and it could never be cleared. */
const TWO_HELP_ANSWERS = fine(
  "Without Advanced Opt-Out, HELP gets two answers: Twilio's standard one, which does not name you, and replies.help. For one answer, put your numbers in a Messaging Service, switch Advanced Opt-Out on, and write your HELP text there.",
);

interface OwnedNumber {
  readonly sid: string;
  readonly phoneNumber: string;
}

interface NumberSettings extends OwnedNumber {
  readonly webhook: InboundWebhook;
  readonly applicationSid: string | null;
  readonly takesTexts: boolean;
}

export function twilioChecks(client: TwilioClient, webhookUrl: string, account: TwilioAccount): Checks {
  const credentials = account.api_key_sid ? "api_key_sid and api_key_secret" : "auth_token";
  return {
    credentialsRemedy: `Copy account_sid and ${credentials} from the Twilio Console.`,
    account: () => (account.api_key_sid ? checkApiKey(client) : checkAccount(client)),
    sender: (sender) => checkSender(client, webhookUrl + RETRY_FRAGMENT, sender),
    notes: (senders) =>
      senders.some(({ type }) => type === "long_code" || type === "toll_free")
        ? [{ subject: "HELP", ...TWO_HELP_ANSWERS }]
        : [],
  };
}

/** Only a Main key may read the account itself. */
async function checkApiKey(client: TwilioClient): Promise<Verdict> {
  await client.messages.list({ limit: 1 });
  return fine("Twilio accepts the API key. The auth token, which signs webhooks, was not tried.");
}

async function checkAccount(client: TwilioClient): Promise<Verdict> {
  const { status, type } = await client.api.v2010.accounts(client.accountSid).fetch();
  if (status !== "active") {
    return fault(`The account is ${status}.`, "See Billing in the Twilio Console.");
  }
  if (type === "Trial") {
    const detail = "This is a trial account, which texts verified numbers only.";
    return doubt(detail, "Upgrade it in the Twilio Console.");
  }
  return fine("Twilio accepts the credentials.");
}

async function checkSender(client: TwilioClient, url: string, sender: CheckedSender): Promise<Verdict[]> {
  const { from, pool: serviceSid } = sender;
  const named = serviceSid
    ? await client.messaging.v1.services(serviceSid).fetch().catch(nullIfNotFound)
    : null;
  if (serviceSid && !named) return [notOwned("Messaging Service", "messaging_service_sid")];
  if (named && !from) return checkService(client, url, named);
  if (!from || /[a-z]/i.test(from)) return [NEEDS_NO_REGISTRATION, ONE_WAY];
  const number = await findNumber(client, from);
  if (!number) return [notOwned(from.startsWith("+") ? "number" : "short code", "from")];
  const service = named ?? (await serviceHolding(client, number));
  const inbound =
    service && !service.useInboundWebhookOnNumber
      ? judgeInbound(webhookOf(service), url)
      : await checkOwnWebhook(client, number, url);
  const deafness = number.takesTexts
    ? []
    : [missesStop("It cannot receive texts", "Use a number that has SMS.")];
  return [await checkNumber(client, number, service), ...deafness, ...inbound];
}

/** A service takes its numbers' replies itself, unless it defers to them. */
async function checkService(client: TwilioClient, url: string, service: ServiceInstance): Promise<Verdict[]> {
  const shortCodes = (await service.shortCodes().list().catch(nullIfNotFound)) ?? [];
  const members = [
    ...(await service.phoneNumbers().list()),
    ...shortCodes.map(({ sid, shortCode }) => ({ sid, phoneNumber: shortCode })),
  ];
  const verdicts = await checkEach(
    members,
    (member) => member.phoneNumber,
    async (member) => {
      const registration = await checkNumber(client, member, service);
      const number = service.useInboundWebhookOnNumber ? await findNumber(client, member.phoneNumber) : null;
      return [registration, ...(number ? await checkOwnWebhook(client, number, url) : [])];
    },
  );
  const own = service.useInboundWebhookOnNumber ? [] : judgeInbound(webhookOf(service), url);
  return [...(members.length === 0 ? [NEEDS_NO_REGISTRATION] : verdicts), ...own];
}

async function findNumber(client: TwilioClient, from: string): Promise<NumberSettings | null> {
  if (!from.startsWith("+")) {
    // The filter also matches parts of codes.
    const code = (await client.shortCodes.list({ shortCode: from })).find(
      ({ shortCode }) => shortCode === from,
    );
    if (!code) return null;
    const webhook = {
      url: code.smsUrl,
      method: code.smsMethod,
      setting: "the short code's incoming message webhook",
    };
    return { sid: code.sid, phoneNumber: from, webhook, applicationSid: null, takesTexts: true };
  }
  const [number] = await client.incomingPhoneNumbers.list({ phoneNumber: from, limit: 1 });
  if (!number) return null;
  const { sid, phoneNumber, smsUrl, smsMethod, smsApplicationSid: applicationSid, capabilities } = number;
  const webhook = { url: smsUrl, method: smsMethod, setting: "the number's incoming message webhook" };
  return { sid, phoneNumber, webhook, applicationSid, takesTexts: capabilities?.sms !== false };
}

/** Where a number has a TwiML App, Twilio ignores the number's own URL. */
async function checkOwnWebhook(
  client: TwilioClient,
  number: NumberSettings,
  url: string,
): Promise<Verdict[]> {
  if (!number.applicationSid) return judgeInbound(number.webhook, url);
  const app = await client.applications(number.applicationSid).fetch().catch(nullIfNotFound);
  const setting = `the messaging URL of its TwiML App ${number.applicationSid} (sms_application_sid)`;
  return judgeInbound({ url: app?.smsUrl, method: app?.smsMethod, setting }, url);
}

async function checkNumber(
  client: TwilioClient,
  number: OwnedNumber,
  service: ServiceInstance | null,
): Promise<Verdict> {
  const registration = registrationFor(number.phoneNumber);
  if (registration === null) return NEEDS_NO_REGISTRATION;
  if (registration === "10DLC campaign") {
    const campaigns = await service?.usAppToPerson().list({ limit: 1 });
    return judgeRegistration(registration, campaigns?.[0]?.campaignStatus ?? null, RULE);
  }
  const filter = { tollfreePhoneNumberSid: number.sid, limit: 1 };
  const [verification] = await client.messaging.v1.tollfreeVerifications.list(filter);
  return judgeRegistration(registration, verification?.status ?? null, RULE);
}

/** A campaign belongs to a Messaging Service, and a number does not say which service holds it. */
async function serviceHolding(client: TwilioClient, number: OwnedNumber): Promise<ServiceInstance | null> {
  for (const service of await client.messaging.v1.services.list({ limit: MAX_SERVICES_SEARCHED })) {
    const members = number.phoneNumber.startsWith("+") ? service.phoneNumbers() : service.shortCodes();
    if (await members.get(number.sid).fetch().catch(nullIfNotFound)) return service;
  }
  return null;
}

function webhookOf({ inboundRequestUrl, inboundMethod }: ServiceInstance): InboundWebhook {
  return { url: inboundRequestUrl, method: inboundMethod, setting: "the Messaging Service's request URL" };
}

function notOwned(thing: string, setting: string): Verdict {
  const remedy = `Correct the sender's ${setting}, or its account.`;
  return fault(`The account has no such ${thing}.`, remedy);
}
