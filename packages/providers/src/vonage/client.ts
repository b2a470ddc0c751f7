import type { Messages } from "@vonage/messages";
import { z } from "zod";
import { commonAccountFields, httpUrl } from "../definition.ts";
import { parseJson } from "../fields.ts";
import { Transport } from "../transport.ts";
import { errorIn } from "./receipt.ts";

const API_HOST = "https://api.nexmo.com";
const ACCOUNT_HOST = "https://rest.nexmo.com";

export const vonageAccountSchema = z.strictObject({
  provider: z.literal("vonage"),
  api_key: z.string().min(1).describe("Used for requests"),
  api_secret: z.string().min(1).describe("Used for requests"),
  signature_secret: z.string().min(1).describe("Verifies webhooks"),
  secondary_signature_secret: z
    .string()
    .min(1)
    .optional()
    .describe("Also accepted on webhooks, during a rotation"),
  base_url: httpUrl
    .transform((url) => url.replace(/\/+$/, ""))
    .default(API_HOST)
    .describe("The API's address"),
  ...commonAccountFields,
});

export type VonageAccount = z.output<typeof vonageAccountSchema>;

export async function connectToVonage(
  account: VonageAccount,
): Promise<{ readonly client: Messages; readonly transport: Transport }> {
  const sdk = await import("@vonage/messages");
  const transport = new Transport(account.timeout_seconds, errorIn);

  // The SDK's own sending cannot say whether a request was written, and prints the credentials under DEBUG.
  class Client extends sdk.Messages {
    override async sendRequest<Data>({ url, method, data }: Parameters<Messages["sendRequest"]>[0]) {
      const headers = {
        authorization: await this.auth.createBasicHeader(),
        accept: "application/json",
        "content-type": "application/json",
        "user-agent": "Textrail",
      };
      const reply = await transport.request({
        url,
        method,
        headers,
        body: data ? JSON.stringify(data) : null,
      });
      return { data: parseJson(reply.text) } as Awaited<
        ReturnType<typeof sdk.Messages.prototype.sendRequest<Data>>
      >;
    }
  }

  const hosts = {
    apiHost: account.base_url,
    restHost: account.base_url === API_HOST ? ACCOUNT_HOST : account.base_url,
  };
  return { client: new Client({ apiKey: account.api_key, apiSecret: account.api_secret }, hosts), transport };
}
