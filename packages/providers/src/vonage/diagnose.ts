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

export function vonageChecks(client: Messages, webhookUrl: string): Checks {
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
    const application = toText(field(number, "messagesCallbackValue"));
    if (!application) {
      const remedy = `Link it to an application whose inbound URL is ${webhookUrl}.`;
      return [doubt("It is linked to no application, so where its replies go cannot be checked.", remedy)];
    }
    const settings = await get(`${apiHost}/v2/applications/${encodeURIComponent(application)}`);
    const url = ["capabilities", "messages", "webhooks", "inbound_url", "address"].reduce(field, settings);
    const doubts = judgeInbound({ url, setting: "its application's inbound URL" }, webhookUrl);
    return doubts.length > 0 ? doubts : [fine("Its replies come to Textrail.")];
  }

  return {
    credentialsRemedy: "Copy api_key and api_secret from the Vonage dashboard (API settings).",
    account,
    sender,
  };
}
