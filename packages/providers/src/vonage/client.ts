import { createPrivateKey } from "node:crypto";
import type { Messages } from "@vonage/messages";
import { z } from "zod";
import { commonAccountFields, httpUrl } from "../definition.ts";
import { parseJson } from "../fields.ts";
import { Transport } from "../transport.ts";
import { errorIn } from "./receipt.ts";

const API_HOST = "https://api.nexmo.com";
const ACCOUNT_HOST = "https://rest.nexmo.com";

export const vonageAccountSchema = z
  .strictObject({
    provider: z.literal("vonage"),
    api_key: z.string().min(1).describe("Used for requests"),
    api_secret: z.string().min(1).describe("Used for requests"),
    signature_secret: z.string().min(1).describe("Verifies webhooks"),
    secondary_signature_secret: z
      .string()
      .min(1)
      .optional()
      .describe("Also accepted on webhooks, during a rotation"),
    application_id: z
      .string()
      .min(1)
      .optional()
      .describe("The application that its numbers are linked to, if any"),
    private_key: z
      .string()
      // A variable often holds the key on one line.
      .overwrite((key) => key.replaceAll("\\n", "\n"))
      .refine(isRsaKey, "must be the text of the application's private.key, from -----BEGIN to the end")
      .optional()
      .describe("That application's key, which signs each send"),
    base_url: httpUrl
      .transform((url) => url.replace(/\/+$/, ""))
      .default(API_HOST)
      .describe("The API's address"),
    ...commonAccountFields,
  })
  .refine(
    (account) => !account.application_id === !account.private_key,
    "needs both application_id and private_key, or neither",
  );

function isRsaKey(text: string): boolean {
  try {
    return createPrivateKey(text).asymmetricKeyType === "rsa";
  } catch {
    return false;
  }
}

export type VonageAccount = z.output<typeof vonageAccountSchema>;

export async function connectToVonage(
  account: VonageAccount,
): Promise<{ readonly client: Messages; readonly transport: Transport }> {
  const sdk = await import("@vonage/messages");
  const transport = new Transport(account.timeout_seconds, errorIn);

  // The SDK's own sending cannot say whether a request was written, and prints the credentials under DEBUG.
  class Client extends sdk.Messages {
    override async sendRequest<Data>({ url, method, data }: Parameters<Messages["sendRequest"]>[0]) {
      // Only sends are an application's. What `doctor` reads belongs to the account.
      const isSigned = account.application_id && method === "POST";
      const headers = {
        authorization: await (isSigned ? this.auth.createBearerHeader() : this.auth.createBasicHeader()),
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
  const {
    api_key: apiKey,
    api_secret: apiSecret,
    application_id: applicationId,
    private_key: privateKey,
  } = account;
  const login = { apiKey, apiSecret, ...(applicationId && privateKey && { applicationId, privateKey }) };
  return { client: new Client(login, hosts), transport };
}
