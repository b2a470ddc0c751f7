import {
  type Checks,
  judgeInboundUrl,
  judgeRegistration,
  MAX_POOL_NUMBERS_CHECKED,
  NEEDS_NO_REGISTRATION,
  registrationFor,
  type Verdict,
} from "../findings.ts";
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
    async sender({ from, messaging_profile_id: profileId = defaultProfileId }): Promise<Verdict[]> {
      const verdicts = from ? [await checkNumber(client, from)] : [];
      if (!profileId) return verdicts;
      const profile = (await client.messagingProfiles.retrieve(profileId).catch(nullIfNotFound))?.data;
      if (!profile || profile.enabled === false) return [...verdicts, UNUSABLE_PROFILE];
      if (!from) verdicts.push(...(await checkPool(client, profileId)));
      return [...verdicts, ...judgeInboundUrl(profile.webhook_url, webhookUrl, "the profile's webhook URL")];
    },
  };
}

const UNUSABLE_PROFILE: Verdict = {
  level: "error",
  detail: "Its messaging profile does not exist or is disabled.",
  remedy: "Correct messaging_profile_id, or enable the profile in the Telnyx portal.",
};

async function checkAccount(client: TelnyxClient): Promise<Verdict> {
  const { data } = await client.balance.retrieve();
  if (Number(data?.available_credit) <= 0) {
    return {
      level: "error",
      detail: "The account has no credit.",
      remedy: "Add funds in the Telnyx portal.",
    };
  }
  return { level: "ok", detail: "Telnyx accepts the credentials." };
}

async function checkPool(client: TelnyxClient, profileId: string): Promise<Verdict[]> {
  const page = await client.messagingProfiles.listPhoneNumbers(profileId, {
    "page[size]": MAX_POOL_NUMBERS_CHECKED,
  });
  const verdicts = page.data.length === 0 ? [NEEDS_NO_REGISTRATION] : [];
  for (const { phone_number: number = "" } of page.data) {
    const verdict = await checkNumber(client, number);
    verdicts.push({ ...verdict, detail: `${number}: ${verdict.detail}` });
  }
  return verdicts;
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
