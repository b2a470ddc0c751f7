export type { CallWebhook } from "./calls/call.ts";
export type { CallSetUp, SwitchboardWebhook } from "./calls/switchboard.ts";
export { type AccountSettings, commonAccountFields, httpUrl } from "./definition.ts";
export { hasPlaceholder } from "./http/template.ts";
export { accountSchema, definitionOf, PROVIDERS } from "./list.ts";
export type {
  Finding,
  InboundWebhook,
  OutgoingText,
  Provider,
  ReceiptWebhook,
  VoiceCalls,
  Webhook,
  WebhookAnswer,
} from "./provider.ts";
export { RETRY_FRAGMENT } from "./twilio/messages.ts";
