import { ANY_COUNTRY, withTerritories } from "@textrail/domain";
import type { MessagingProfile } from "telnyx/resources/messaging-profiles/messaging-profiles";
import {
  type Checks,
  checkEach,
  doubt,
  fault,
  fine,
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
import type { TelnyxClient } from "./client.ts";

const RULE = {
  approved: /^(MNO_PROVISIONED|Verified)$/,
  refused: /FAILED|REJECTED|SUSPENDED|EXPIRED|Waiting For Customer/i,
  where: "the Telnyx portal (Messaging, Compliance)",
};

export function telnyxChecks(client: TelnyxClient, webhookUrl: string, defaultProfileId?: string): Checks {
  return {
    credentialsRemedy: "Create a key in the Telnyx portal (API Keys) and set it as api_key.",
    account: () => checkAccount(client),
    sender: (sender) => checkSender(client, webhookUrl, { ...sender, pool: sender.pool ?? defaultProfileId }),
  };
}

async function checkSender(
  client: TelnyxClient,
  webhookUrl: string,
  sender: CheckedSender,
): Promise<Verdict[]> {
  const { from, pool: named, countries = [] } = sender;
  const isName = from !== undefined && /[a-z]/i.test(from);
  const verdicts = from ? [await checkNumber(client, from), ...(isName ? [ONE_WAY] : [])] : [];
  // Replies go by the profile that the number is in, whatever our settings name.
  const number = from && !isName ? await findNumber(client, from) : undefined;
  const profileId = number ? number.messaging_profile_id : named;
  if (number?.features?.sms === null)
    verdicts.push(missesStop("It cannot receive texts", "Use a number that has SMS."));
  if (!profileId) return isName ? verdicts : [...verdicts, NO_PROFILE];
  const profile = (await client.messagingProfiles.retrieve(profileId).catch(nullIfNotFound))?.data;
  if (!profile || profile.enabled === false) return [...verdicts, UNUSABLE_PROFILE];
  if (!from) verdicts.push(...(await checkPool(client, profileId)));
  return [
    ...verdicts,
    ...(isName ? [] : judgeReplies(profile, webhookUrl)),
    ...judgeCountries(profile, countries),
  ];
}

interface NumberSettings {
  readonly messaging_profile_id?: string | null;
  readonly features?: { readonly sms?: unknown };
}

async function findNumber(client: TelnyxClient, from: string): Promise<NumberSettings | undefined> {
  if (!from.startsWith("+")) {
    const page = await client.shortCodes.list({ "page[size]": 250 }).catch(nullIfNotFound);
    return page?.data.find(({ short_code }) => short_code === from);
  }
  const page = await client.phoneNumbers.messaging
    .list({ "filter[phone_number]": from })
    .catch(nullIfNotFound);
  return page?.data[0] ?? (await client.messagingHostedNumbers.retrieve(from).catch(nullIfNotFound))?.data;
}

function judgeReplies(profile: MessagingProfile, webhookUrl: string): Verdict[] {
  const verdicts = judgeInbound(
    { url: profile.webhook_url, setting: "the profile's webhook URL" },
    webhookUrl,
  );
  if ((profile.webhook_api_version ?? "2") !== "2")
    verdicts.push(
      missesStop("Its replies come in an older format", "Set the profile's webhook API version to 2."),
    );
  if (profile.redaction_enabled && profile.redaction_level !== 1)
    verdicts.push(
      missesStop("Its replies come with their text redacted", "Set the profile's redaction level to 1."),
    );
  return verdicts;
}

function judgeCountries(
  { whitelisted_destinations: listed }: MessagingProfile,
  wanted: readonly string[],
): Verdict[] {
  if (!listed || listed.includes(ANY_COUNTRY)) return [];
  // A region's default brings in its territories, which few tenants mean to text.
  const missing = wanted.filter(
    (country) => !listed.includes(country) && !listed.includes(withTerritories(country)[0] ?? ""),
  );
  if (missing.length === 0) return [];
  const names = missing.includes(ANY_COUNTRY) ? `any country but ${listed.join(", ")}` : missing.join(", ");
  const detail = `Its profile's whitelisted_destinations refuse texts to ${names}.`;
  return [doubt(detail, "Add them in the Telnyx portal, or narrow the sender's countries.")];
}

const NO_PROFILE = missesStop(
  "It is in no messaging profile that this account can see",
  "Assign it to a profile in the Telnyx portal, and set that profile's webhook URL.",
);

const UNUSABLE_PROFILE: Verdict = fault(
  "Its messaging profile does not exist or is disabled.",
  "Correct messaging_profile_id, or enable the profile in the Telnyx portal.",
);

async function checkAccount(client: TelnyxClient): Promise<Verdict> {
  const { data } = await client.balance.retrieve();
  if (Number(data?.available_credit) <= 0) {
    return fault("The account has no credit.", "Add funds in the Telnyx portal.");
  }
  return fine("Telnyx accepts the credentials.");
}

async function checkPool(client: TelnyxClient, profileId: string): Promise<Verdict[]> {
  const verdicts = await checkEach(
    client.messagingProfiles.listPhoneNumbers(profileId),
    ({ phone_number = "" }) => phone_number,
    async ({ phone_number = "" }) => [await checkNumber(client, phone_number)],
  );
  return verdicts.length === 0 ? [NEEDS_NO_REGISTRATION] : verdicts;
}

async function checkNumber(client: TelnyxClient, number: string): Promise<Verdict> {
  const registration = registrationFor(number);
  if (registration === null) return NEEDS_NO_REGISTRATION;
  const lookUp = registration === "10DLC campaign" ? campaignStatus : verificationStatus;
  return judgeRegistration(registration, await lookUp(client, number), RULE);
}

async function campaignStatus({ messaging10dlc }: TelnyxClient, number: string): Promise<string | null> {
  const link = await messaging10dlc.phoneNumberCampaigns.retrieve(number).catch(nullIfNotFound);
  if (!link) return null;
  if (link.assignmentStatus && link.assignmentStatus !== "ASSIGNED") return link.assignmentStatus;
  const campaign = await messaging10dlc.campaign.retrieve(link.telnyxCampaignId ?? link.campaignId);
  return campaign.campaignStatus ?? "of unknown status";
}

async function verificationStatus(client: TelnyxClient, number: string): Promise<string | null> {
  const filter = { phone_number: number, page: 1, page_size: 20 };
  const { records } = await client.messagingTollfree.verification.requests.list(filter);
  const statuses = records.map((request) => request.verificationStatus);
  return statuses.find((status) => status === "Verified") ?? statuses[0] ?? null;
}
