import type Twilio from "twilio";
import { z } from "zod";
import { commonAccountFields, httpUrl } from "../definition.ts";
import { field } from "../fields.ts";
import { type HttpRequest, Transport } from "../transport.ts";
import { twilioError } from "./receipt.ts";

const TWILIO_BASE_URL = "https://api.twilio.com";

export const twilioAccountSchema = z
  .strictObject({
    provider: z.literal("twilio"),
    account_sid: z
      .string()
      .regex(/^AC\w+$/, "must be the Account SID, which begins with AC")
      .describe("Begins with `AC`"),
    auth_token: z.string().min(1).describe("Also verifies webhooks"),
    secondary_auth_token: z
      .string()
      .min(1)
      .optional()
      .describe("Also accepted on webhooks, during a rotation"),
    api_key_sid: z
      .string()
      .regex(/^SK\w+$/, "must be an API key's SID, which begins with SK")
      .optional()
      .describe("Used for requests in place of the token"),
    api_key_secret: z.string().min(1).optional().describe("Used for requests in place of the token"),
    base_url: httpUrl.default(TWILIO_BASE_URL).describe("Replaces all of Twilio's hosts"),
    ...commonAccountFields,
  })
  .refine(
    (account) => Boolean(account.api_key_sid) === Boolean(account.api_key_secret),
    "needs both api_key_sid and api_key_secret, or neither",
  );

export type TwilioAccount = z.infer<typeof twilioAccountSchema>;

export type TwilioSdk = typeof Twilio;
export type TwilioClient = Twilio.Twilio;
type SdkRequest = Parameters<Twilio.RequestClient["request"]>[0];

interface TwilioConnection {
  readonly sdk: TwilioSdk;
  readonly client: TwilioClient;
  readonly transport: Transport;
}

export async function connectToTwilio(account: TwilioAccount): Promise<TwilioConnection> {
  const { default: sdk } = await import("twilio");
  const transport = new Transport(account.timeout_seconds, (body, request) =>
    twilioError(field(body, "code"), new URLSearchParams(request.body ?? "").get("From")),
  );
  const toHttp = requestTranslator(account);
  const httpClient = {
    async request(request: SdkRequest): Promise<{ statusCode: number; body: string }> {
      const reply = await transport.request(toHttp(request));
      return { statusCode: reply.status, body: reply.text };
    },
  };
  const client = new sdk.Twilio(account.account_sid, account.auth_token, {
    // The SDK calls nothing but `request` on it.
    httpClient: httpClient as unknown as Twilio.RequestClient,
    // Empty rather than absent, or the SDK would read them from the environment.
    edge: "",
    region: "",
    logLevel: "",
  });
  return { sdk, client, transport };
}

function requestTranslator(account: TwilioAccount): (request: SdkRequest) => HttpRequest {
  const { api_key_sid: user = account.account_sid, api_key_secret: password = account.auth_token } = account;
  const authorization = `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}`;
  const baseUrl = new URL(account.base_url).href.replace(/\/+$/, "");
  return ({ method, uri, headers, params, data }) => {
    const url = baseUrl === TWILIO_BASE_URL ? uri : baseUrl + uri.slice(uri.indexOf("/", "https://".length));
    const query = params ? toForm(params) : "";
    return {
      url: query ? `${url}?${query}` : url,
      method: method.toUpperCase(),
      headers: { ...headers, authorization },
      body: data ? toForm(data) : null,
    };
  };
}

function toForm(fields: object): string {
  const form = new URLSearchParams();
  for (const [name, value] of Object.entries(fields)) {
    for (const item of Array.isArray(value) ? value : [value]) form.append(name, String(item));
  }
  return form.toString();
}
