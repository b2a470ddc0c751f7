import { TWILIO_NUMBER } from "../support/tenant.ts";

export const ENV = { ENCRYPTION_KEY: Buffer.from("the key of the stored releases..").toString("base64") };

/** Its retention outlasts the fixtures. */
export const TENANT = {
  senders: [
    { name: "main", account: "tw", from: TWILIO_NUMBER, rate: 100 },
    { name: "held", account: "tw", from: "+14155550102", tier: 2 },
  ],
  retention: { content_days: 36_500, history_days: 36_500 },
};
