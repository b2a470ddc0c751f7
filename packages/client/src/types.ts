// The build spells each of these out for the published declarations, so keep to the two forms below.
import type * as api from "@textrail/schemas";
import type { input, output } from "zod";

export type Problem = output<typeof api.problemSchema>;
export type HistoryQuery = input<typeof api.numberedPageQuerySchema>;
export type HistoryEvent = output<typeof api.eventSchema>;
export type WebhookPayload = output<typeof api.webhookPayloadSchema>;

export type MessageRequest = input<typeof api.messageRequestSchema>;
export type MessageQuery = input<typeof api.messageQuerySchema>;
export type Message = output<typeof api.messageSchema>;
export type CloseRequest = input<typeof api.closeRequestSchema>;
export type SettleRequest = input<typeof api.settleRequestSchema>;
export type Settlement = output<typeof api.settlementSchema>;
export type BatchItem = input<typeof api.batchItemSchema>;
export type BatchResponse = output<typeof api.batchResponseSchema>;
export type Preview = output<typeof api.previewSchema>;

export type Contact = output<typeof api.contactSchema>;
export type ConsentRequest = input<typeof api.consentRequestSchema>;
export type LimitRequest = input<typeof api.limitRequestSchema>;
export type LedgerEntry = output<typeof api.ledgerEntrySchema>;

export type InboundQuery = input<typeof api.inboundQuerySchema>;
export type Inbound = output<typeof api.inboundSchema>;

export type CallQuery = input<typeof api.callQuerySchema>;
export type PhoneCall = output<typeof api.phoneCallSchema>;
export type CallRules = output<typeof api.callRulesSchema>;
export type CallRulesRequest = input<typeof api.callRulesRequestSchema>;
export type Allowance = output<typeof api.allowanceSchema>;
export type LimitTotals = output<typeof api.limitTotalsSchema>;
export type NumberLookup = output<typeof api.numberLookupSchema>;

export type ImportRequest = output<typeof api.importRequestSchema>;
export type ImportQuery = input<typeof api.importQuerySchema>;
export type Import = output<typeof api.importSchema>;
export type UploadPreview = output<typeof api.uploadPreviewSchema>;
export type CampaignRequest = output<typeof api.campaignRequestSchema>;
export type Campaign = output<typeof api.campaignSchema>;
export type CampaignPreview = output<typeof api.campaignPreviewSchema>;

export type StatsQuery = input<typeof api.statsQuerySchema>;
export type Stats = output<typeof api.statsSchema>;

export type PageQuery = input<typeof api.pageQuerySchema>;
export type Identity = output<typeof api.identitySchema>;
export type TenantHealth = output<typeof api.tenantHealthSchema>;
export type OverviewQuery = input<typeof api.overviewQuerySchema>;
export type Overview = output<typeof api.overviewSchema>;
export type Sender = output<typeof api.senderSchema>;
export type DeadLetter = output<typeof api.deadLetterSchema>;
export type WebhookFailure = output<typeof api.webhookFailureSchema>;

export type Key = output<typeof api.keySchema>;
export type NewKey = output<typeof api.newKeySchema>;
export type KeyRequest = input<typeof api.keyRequestSchema>;
export type KeyChange = input<typeof api.keyChangeSchema>;
export type Template = output<typeof api.templateSchema>;
export type TemplateRequest = input<typeof api.templateRequestSchema>;
export type SenderRequest = input<typeof api.senderRequestSchema>;
export type SenderChange = input<typeof api.senderChangeSchema>;
export type WebhookEndpoint = output<typeof api.endpointSchema>;
export type WebhookRequest = input<typeof api.endpointRequestSchema>;
export type WebhookTest = output<typeof api.endpointTestSchema>;

export type VerificationRequest = input<typeof api.verificationRequestSchema>;
export type CheckRequest = input<typeof api.checkRequestSchema>;
export type Verification = output<typeof api.verificationSchema>;
export type VerificationStats = output<typeof api.verificationStatsSchema>;
export type List = output<typeof api.listSchema>;
export type ListRequest = input<typeof api.listRequestSchema>;
export type AlertNotice = input<typeof api.noticeSchema>;
export type AlertAnswer = output<typeof api.noticeAnswerSchema>;
export type AlertQuery = input<typeof api.alertQuerySchema>;
export type Alert = output<typeof api.alertSchema>;
