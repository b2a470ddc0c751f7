export type { Page, ProblemDocument } from "./common.ts";
export {
  eventSchema,
  idParamsSchema,
  moneySchema,
  numberedPageQuerySchema,
  pageOf,
  pageQuerySchema,
  phoneSchema,
  problemSchema,
  text,
  timeSchema,
} from "./common.ts";
export type { ContactDocument, InboundDocument } from "./contacts.ts";
export {
  consentRequestSchema,
  contactSchema,
  inboundQuerySchema,
  inboundSchema,
  type LimitTotalsDocument,
  ledgerEntrySchema,
  limitRequestSchema,
  limitTotalsSchema,
  MAX_DAILY_LIMIT,
} from "./contacts.ts";
export type { BatchResponse, MessageDocument, MessageUrlQuery } from "./messages.ts";
export {
  batchItemSchema,
  batchRequestSchema,
  batchResponseSchema,
  closeRequestSchema,
  fallbackStepsSchema,
  idempotencyKeySchema,
  messageRequestSchema,
  messageSchema,
  messageUrlQuerySchema,
  NONE,
  nameFilter,
  previewSchema,
  settlementSchema,
  settleRequestSchema,
} from "./messages.ts";
export type { DeadLetterDocument, Figures, Overview, Range, SenderDocument, Totals } from "./operations.ts";
export {
  deadLetterSchema,
  identitySchema,
  overviewQuerySchema,
  overviewSchema,
  senderSchema,
  statsQuerySchema,
  statsSchema,
  tenantHealthSchema,
  totalsSchema,
} from "./operations.ts";
export { presentEvent, presentInbound, presentMessage, presentMoney, timeOrNull } from "./present.ts";
export type { EndpointDocument, KeyDocument, TemplateDocument } from "./settings.ts";
export {
  credentialsAreEncoded,
  endpointFields,
  endpointRequestSchema,
  endpointSchema,
  endpointTestSchema,
  keyChangeSchema,
  keyFields,
  keyRequestSchema,
  keySchema,
  nameParamsSchema,
  nameSchema,
  newKeySchema,
  phoneText,
  regionSchema,
  senderChangeSchema,
  senderFields,
  senderLimits,
  templateRequestSchema,
  templateSchema,
} from "./settings.ts";
export type { WebhookFailureDocument } from "./webhooks.ts";
export { webhookFailureSchema, webhookPayloadSchema } from "./webhooks.ts";
