import type { Messages } from "@vonage/messages";
import { field, toText, withoutPlus } from "../fields.ts";
import {
  type Checks,
  doubt,
  fault,
  fine,
  judgeInbound,
  missesStop,
  ONE_WAY,
  type Verdict,
} from "../findings.ts";
import type { CheckedSender } from "../provider.ts";

export function vonageChecks(
  client: Messages,
  webhookUrl: string,
  applicationId: string | undefined,
): Checks {
  const { apiHost, restHost } = client.getConfig();
  const get = async (url: string): Promise<unknown> => (await client.sendGetRequest(url)).data;

  async function account(): Promise<Verdict> {
    const balance = field(await get(`${restHost}/account/get-balance`), "value");
    if (typeof balance !== "number") return fault("What answers there is not Vonage.", "Check base_url.");
    // An account that pays afterwards has a balance below zero.
    if (balance <= 0) return doubt("The account has no credit.", "Add funds, unless it pays by invoice.");
    return fine("Vonage accepts the credentials.");
  }

  async function sender({ from = "", type }: CheckedSender): Promise<Verdict[]> {
    if (type === "alphanumeric") return [ONE_WAY];
    const msisdn = withoutPlus(from);
    const numbers = field(await get(`${restHost}/account/numbers?pattern=${msisdn}`), "numbers");
    const number: unknown =
      Array.isArray(numbers) && numbers.find((each) => field(each, "msisdn") === msisdn);
    if (!number)
      return [
        missesStop(
          "It is not one of the account's numbers",
          "Rent it in the Vonage dashboard, or correct from.",
        ),
      ];
    const application = toText(field(number, "app_id")) || toText(field(number, "messagesCallbackValue"));
    const login = application === (applicationId ?? "") ? [] : [wrongLogin(application)];
    if (!application && applicationId) return login;
    if (!application)
      return [
        fine(
          `Its replies go to the inbound URL in Vonage's API settings, which cannot be read from here. That must be ${webhookUrl}.`,
        ),
      ];
    const settings = await get(`${apiHost}/v2/applications/${encodeURIComponent(application)}`);
    const url = ["capabilities", "messages", "webhooks", "inbound_url", "address"].reduce(field, settings);
    const doubts = [...login, ...judgeInbound({ url, setting: "its application's inbound URL" }, webhookUrl)];
    return doubts.length > 0 ? doubts : [fine("Its replies come to Textrail.")];
  }

  return {
    credentialsRemedy: "Copy api_key and api_secret from the Vonage dashboard (API settings).",
    account,
    sender,
  };
}

/** Vonage has two set-ups: the account's own, with its key and secret, or an application's, with a JWT. */
function wrongLogin(linkedTo: string): Verdict {
  if (!linkedTo)
    return doubt(
      "It is linked to no application, but the account sends as one.",
      "Link it to that application, or remove application_id and private_key.",
    );
  return doubt(
    `It is linked to the application ${linkedTo}, so Vonage wants its texts signed with that application's key.`,
    "Set application_id and private_key to that application's, or unlink the number.",
  );
}
