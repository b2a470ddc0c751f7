export type { AlertDocument, ListDocument } from "./alerts.ts";
export {
  alertQuerySchema,
  alertSchema,
  listRequestSchema,
  listSchema,
  noticeAnswerSchema,
  noticeSchema,
  presentAlert,
} from "./alerts.ts";
export {
  callQuerySchema,
  callRuleListSchema,
  callRulesRequestSchema,
  callRulesSchema,
  fullNumberSchema,
  phoneCallSchema,
  presentPhoneCall,
  speechSchema,
} from "./calls.ts";
export type { CampaignDocument, CampaignPreview, CampaignRequest } from "./campaigns.ts";
export {
  campaignPreviewSchema,
  campaignRequestSchema,
  campaignSchema,
  DUPLICATE_CHOICES,
} from "./campaigns.ts";
export type { Page, ProblemDocument } from "./common.ts";
export {
  eventSchema,
  idParamsSchema,
  numberedPageQuerySchema,
  pageOf,
  pageQuerySchema,
  phoneSchema,
  problemSchema,
  text,
} from "./common.ts";
export type { ContactDocument, InboundDocument } from "./contacts.ts";
export {
  consentRequestSchema,
  contactSchema,
  inboundQuerySchema,
  inboundSchema,
  ledgerEntrySchema,
  limitRequestSchema,
  MAX_DAILY_LIMIT,
} from "./contacts.ts";
export type { FileOptions, ImportDocument, ImportRequest, UploadDocument, UploadPreview } from "./imports.ts";
export {
  fileOptionsSchema,
  IMPORT_MODES,
  IMPORT_TYPES,
  importQuerySchema,
  importRequestSchema,
  importSchema,
  ROW_CHOICES,
  uploadPreviewSchema,
} from "./imports.ts";
export type { BatchResponse, MessageDocument, MessageUrlQuery } from "./messages.ts";
export {
  batchItemSchema,
  batchRequestSchema,
  batchResponseSchema,
  closeRequestSchema,
  fallbackStepsSchema,
  idempotencyKeySchema,
  messageQuerySchema,
  messageRequestSchema,
  messageSchema,
  messageUrlQuerySchema,
  NONE,
  previewSchema,
  settlementSchema,
  settleRequestSchema,
} from "./messages.ts";
export type { AllowanceDocument, LimitTotalsDocument } from "./numbers.ts";
export { allowanceSchema, limitTotalsSchema, numberLookupSchema } from "./numbers.ts";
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
  senderRequestSchema,
  templateRequestSchema,
  templateSchema,
} from "./settings.ts";
export type { VerificationDocument } from "./verifications.ts";
export {
  checkRequestSchema,
  presentVerification,
  verificationRequestSchema,
  verificationSchema,
  verificationStatsSchema,
} from "./verifications.ts";
export type { WebhookFailureDocument, WebhookPayload } from "./webhooks.ts";
export { webhookFailureSchema, webhookPayloadSchema } from "./webhooks.ts";
