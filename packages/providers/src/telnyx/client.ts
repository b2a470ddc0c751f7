import type Telnyx from "telnyx";
import { z } from "zod";
import { commonAccountFields, httpUrl } from "../definition.ts";
import { field } from "../fields.ts";
import { type HttpReply, Transport } from "../transport.ts";
import { decidingError } from "./receipt.ts";

const publicKey = z
  .string()
  .regex(/^[A-Za-z0-9+/]{43}=$/, "must be the base64 of the raw 32-byte key, as the Telnyx portal shows it");

export const telnyxAccountSchema = z.strictObject({
  provider: z.literal("telnyx"),
  api_key: z.string().min(1).describe("Used for requests"),
  public_key: publicKey.describe("Verifies webhooks. In base64, as the portal shows it"),
  secondary_public_key: publicKey.optional().describe("Also accepted on webhooks, during a rotation"),
  messaging_profile_id: z.string().min(1).optional().describe("The account's messaging profile"),
  connection_id: z.string().min(1).optional().describe("A Call Control application, for voice"),
  base_url: httpUrl.default("https://api.telnyx.com/v2").describe("The API's address"),
  ...commonAccountFields,
});

export type TelnyxAccount = z.infer<typeof telnyxAccountSchema>;

export type TelnyxClient = Telnyx;

const JSON_HEADERS = new Headers({ "content-type": "application/json" });

export async function connectToTelnyx(
  account: TelnyxAccount,
): Promise<{ readonly client: TelnyxClient; readonly transport: Transport }> {
  const { default: Client } = await import("telnyx");
  const transport = new Transport(account.timeout_seconds, (body) =>
    decidingError(field(body, "errors"), "refusal"),
  );
  // Every option that the SDK would otherwise read from the environment is given.
  const client = new Client({
    apiKey: account.api_key,
    baseURL: account.base_url,
    publicKey: null,
    clientID: null,
    clientSecret: null,
    logLevel: "off",
    // By default the SDK repeats a POST whose reply was lost, and so texts a person three times.
    maxRetries: 0,
    fetch: fetchThrough(transport, account.api_key),
  });
  return { client, transport };
}

/** As much of `fetch` as the SDK uses, without web streams. The transport keeps the deadline. */
function fetchThrough(transport: Transport, apiKey: string): typeof fetch {
  // Not the SDK's headers, which TELNYX_CUSTOM_HEADERS can override.
  const headers = {
    authorization: `Bearer ${apiKey}`,
    accept: "application/json",
    "content-type": "application/json",
    "user-agent": "Textrail",
  };
  return async (url, init) => {
    const body = typeof init?.body === "string" ? init.body : null;
    try {
      return toResponse(
        await transport.request({ url: String(url), method: init?.method ?? "GET", headers, body }),
      );
    } catch (cause) {
      // The SDK discards an error if it or its direct cause mentions a timeout, so ours goes two deep.
      throw new Error("fetch failed", { cause: new Error("request failed", { cause }) });
    }
  };
}

function toResponse({ status, text }: HttpReply): Response {
  const response: Partial<Response> = {
    ok: true,
    status,
    headers: JSON_HEADERS,
    json: async () => JSON.parse(text),
  };
  return response as Response;
}
