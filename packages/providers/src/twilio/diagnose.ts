import type { ServiceInstance } from "twilio/lib/rest/messaging/v1/service.js";
import {
  type Checks,
  judgeInboundUrl,
  judgeRegistration,
  MAX_POOL_NUMBERS_CHECKED,
  NEEDS_NO_REGISTRATION,
  registrationFor,
  type Sender,
  type Verdict,
} from "../findings.ts";
import { nullIfNotFound } from "../provider-error.ts";
import type { TwilioClient } from "./client.ts";
import { RETRY_FRAGMENT } from "./send.ts";

const MAX_SERVICES_SEARCHED = 100;
const RULE = {
  approved: /^(VERIFIED|TWILIO_APPROVED)$/,
  refused: /FAILED|REJECTED|SUSPENDED/,
  where: "the Twilio Console (Messaging, Regulatory Compliance)",
};

interface OwnedNumber {
  readonly sid: string;
  readonly phoneNumber: string;
}

export function twilioChecks(client: TwilioClient, webhookUrl: string): Checks {
  return {
    credentialsRemedy: "Copy account_sid and auth_token from the Twilio Console's Account Info.",
    account: () => checkAccount(client),
    sender: (sender) => checkSender(client, webhookUrl, sender),
  };
}

async function checkAccount(client: TwilioClient): Promise<Verdict> {
  const { status, type } = await client.api.v2010.accounts(client.accountSid).fetch();
  if (status !== "active") {
    return {
      level: "error",
      detail: `The account is ${status}.`,
      remedy: "See Billing in the Twilio Console.",
    };
  }
  if (type === "Trial") {
    const detail = "This is a trial account, which texts verified numbers only.";
    return { level: "warning", detail, remedy: "Upgrade it in the Twilio Console." };
  }
  return { level: "ok", detail: "Twilio accepts the credentials." };
}

async function checkSender(client: TwilioClient, webhookUrl: string, sender: Sender): Promise<Verdict[]> {
  const { from, messaging_service_sid: serviceSid } = sender;
  const named = serviceSid
    ? await client.messaging.v1.services(serviceSid).fetch().catch(nullIfNotFound)
    : null;
  if (serviceSid && !named) return [notOwned("Messaging Service", "messaging_service_sid")];
  if (named && !from) return checkService(client, webhookUrl, named);
  if (!from?.startsWith("+")) return [NEEDS_NO_REGISTRATION];
  const [number] = await client.incomingPhoneNumbers.list({ phoneNumber: from, limit: 1 });
  if (!number) return [notOwned("number", "from")];
  const service = named ?? (await serviceHolding(client, number));
  const inbound =
    service && !service.useInboundWebhookOnNumber
      ? judgeServiceUrl(service, webhookUrl)
      : judgeInboundUrl(number.smsUrl, webhookUrl + RETRY_FRAGMENT, "the number's incoming message webhook");
  return [await checkNumber(client, number, service), ...inbound];
}

async function checkService(client: TwilioClient, url: string, service: ServiceInstance): Promise<Verdict[]> {
  const numbers = await service.phoneNumbers().list({ limit: MAX_POOL_NUMBERS_CHECKED });
  const verdicts = numbers.length === 0 ? [NEEDS_NO_REGISTRATION] : [];
  for (const number of numbers) {
    const verdict = await checkNumber(client, number, service);
    verdicts.push({ ...verdict, detail: `${number.phoneNumber}: ${verdict.detail}` });
  }
  return service.useInboundWebhookOnNumber ? verdicts : [...verdicts, ...judgeServiceUrl(service, url)];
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
    if (await service.phoneNumbers().get(number.sid).fetch().catch(nullIfNotFound)) return service;
  }
  return null;
}

function judgeServiceUrl(service: ServiceInstance, webhookUrl: string): Verdict[] {
  return judgeInboundUrl(
    service.inboundRequestUrl,
    webhookUrl + RETRY_FRAGMENT,
    "the Messaging Service's request URL",
  );
}

function notOwned(thing: string, setting: string): Verdict {
  const remedy = `Correct the sender's ${setting}, or its account.`;
  return { level: "error", detail: `The account has no such ${thing}.`, remedy };
}
