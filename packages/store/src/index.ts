export { isDiskFull } from "./connection/full-disk.ts";
export { locate, type Reader, type Sql } from "./database.ts";
export { listActions, NO_TENANT, recordAction } from "./log/actions.ts";
export { type CallStream, lockCall } from "./log/calls.ts";
export { readMessageEvents, readMessages } from "./log/message-log.ts";
export { linkProviderIds } from "./log/message-rows.ts";
export { ALERTS, CALLS, readStates, VERIFICATIONS } from "./log/projections.ts";
export { ContactStream, type MessageStream, Stream } from "./log/stream.ts";
export { Transaction } from "./log/transaction.ts";
export { migrate } from "./migrate.ts";
export {
  alertByNumber,
  alertsInDigest,
  countAlerts,
  countReplies,
  latestAlert,
  lockAlerts,
  openAlerts,
  searchAlerts,
} from "./queries/alerts.ts";
export { callsSince, readCallAt, readCalls, readCharges, searchCalls } from "./queries/calls.ts";
export {
  clearOwnLimit,
  readConsentLedger,
  readContact,
  readContactStates,
  readContacts,
  setOwnLimit,
} from "./queries/contacts.ts";
export { readRollupGauges, readWorkGauges } from "./queries/gauges.ts";
export type { HealthSource, Readings } from "./queries/health.ts";
export { readHealth, reportProcess, retireProcess } from "./queries/health.ts";
export { type InboundRow, readInbound, searchInbound } from "./queries/inbound.ts";
export { countLimits, type LimitTotals, limitTableVersion } from "./queries/limit-totals.ts";
export { type CountedFilters, type MessageFilters, metadataTag } from "./queries/message-filters.ts";
export { searchMessages } from "./queries/message-search.ts";
export {
  latestMessagesTo,
  readHistory,
  readJoinedHistory,
  readMessageHistory,
} from "./queries/messages.ts";
export { readExactStats, readStats, type Sums } from "./queries/stats.ts";
export {
  countCodes,
  latestVerifications,
  lockPrefix,
  pausePrefix,
  readPausedPrefixes,
} from "./queries/verifications.ts";
export { adoptFile, changeSettings, followSettings } from "./settings/changes.ts";
export { managedOf, readStoredSettings } from "./settings/stored.ts";
export { Store } from "./store.ts";
export { type GateState, mayUseNewForms, readGate, requireNewForms } from "./upgrade-gate.ts";
export { startHousekeeping } from "./upkeep/housekeeping.ts";
export { Inspector, type ServerFacts } from "./upkeep/inspector.ts";
export { replay } from "./upkeep/replay.ts";
export { advanceCursor, beginRequeue, requeueIfMoved } from "./upkeep/requeue.ts";
export { IDEMPOTENCY_KEY_DAYS } from "./upkeep/retention.ts";
export { rotateKey } from "./upkeep/rotate-key.ts";
export {
  CANCEL_QUEUE,
  cancelCampaign,
  canceledCampaigns,
  cancelStep,
  notErasedSince,
} from "./uploads/campaign-messages.ts";
export { openUploadFile, writeUploadFile } from "./uploads/files.ts";
export { changeLimits, type LimitRow, stageLimits, switchLimitTable } from "./uploads/limit-tables.ts";
export { firstOfEachNumber, keepRejectedRows, type RejectedRow, readRejectedRows } from "./uploads/rows.ts";
export { discardUnaccepted, TIDY_QUEUE, tidyAt, tidyStep } from "./uploads/tidy.ts";
export type { RowCounts, Upload, UploadKind } from "./uploads/uploads.ts";
export {
  acceptUpload,
  advanceUpload,
  failCampaignsBehind,
  finishUpload,
  isBehind,
  listUploads,
  lockOpenUpload,
  readUpload,
  uploadQueue,
  uploadRequestId,
  uploadWithKey,
} from "./uploads/uploads.ts";
export { type FileWarning, keepWarnings, readWarnings } from "./uploads/warnings.ts";
export type { ContactRef } from "./vault.ts";
export { lockCounters, saveCounters } from "./work/counters.ts";
export { ALERT_QUEUE, firstInOrder, messagesBehind, TURN_QUEUE } from "./work/follow-ups.ts";
export type { LimiterObservation, Limiters } from "./work/limiters.ts";
export { lockLimiters, observeLimiters, readLimiters, saveLimiters } from "./work/limiters.ts";
export { keepMemo, readMemo } from "./work/memos.ts";
export {
  dropLookupRequest,
  hasTextedUs,
  lookupRequestId,
  noteLookupCharge,
  numberLookupQueue,
} from "./work/number-lookups.ts";
export type { DeadLetter } from "./work/outbox.ts";
export {
  FULL_TURN,
  keepDeadLetter,
  listDeadLetters,
  publishAgain,
  takeDeadLetter,
  takeFromOutbox,
  waitingTopics,
} from "./work/outbox.ts";
export { lookupQueue, REVIEW_QUEUE } from "./work/reviews.ts";
export type { QueuedMessage, QueueEntry, QueuePosition } from "./work/send-queue.ts";
export {
  backlogs,
  dequeue,
  displacedFrom,
  endedInLines,
  enqueue,
  firstDueTimes,
  markUnrouted,
  peekDue,
  queuedSenders,
  walkLine,
} from "./work/send-queue.ts";
export { addSpend, lockSpend, recordInChain } from "./work/spend.ts";
export type { WebhookDelivery, WebhookFailure } from "./work/webhooks.ts";
export {
  DISCARD_QUEUE,
  discardDeliveries,
  forgetEndpoint,
  keepWebhookFailures,
  registerEndpoints,
  retryWebhookFailure,
  searchWebhookFailures,
  WEBHOOK_QUEUE,
  webhookJob,
} from "./work/webhooks.ts";
