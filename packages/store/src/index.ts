export { isDiskFull } from "./connection/full-disk.ts";
export { asJson, locate, type Reader, type Sql, type Statement } from "./database.ts";
export type { StoreFeature, Subject } from "./features.ts";
export { type Person, type PersonalData, type StoreReads, troubleCodesOf } from "./features.ts";
export { followSpellings, mergeUnreadAddresses } from "./first-release/addresses.ts";
export { UNROUTABLE_QUEUE } from "./first-release/work.ts";
export { listActions, NO_TENANT, recordAction } from "./log/actions.ts";
export { readMessageEvents, readMessages } from "./log/message-log.ts";
export { linkProviderIds } from "./log/message-rows.ts";
export { type Projection, readStates } from "./log/projections.ts";
export { ContactStream, type MessageStream, Stream } from "./log/stream.ts";
export { Transaction } from "./log/transaction.ts";
export { migrate } from "./migrate.ts";
export { type AttemptRef, findAttempts } from "./queries/attempt-ids.ts";
export { readCharges } from "./queries/charges.ts";
export {
  clearOwnLimit,
  optedOutAfter,
  readConsentLedger,
  readContact,
  readContactStates,
  readContacts,
  setOwnLimit,
} from "./queries/contacts.ts";
export { readRollupGauges, readWorkGauges } from "./queries/gauges.ts";
export type { HealthSource, Readings } from "./queries/health.ts";
export { readHealth, reportProcess, retireProcess } from "./queries/health.ts";
export {
  type InboundRow,
  knownInbound,
  latestInbound,
  readInbound,
  recordInbound,
  saveReview,
  searchInbound,
} from "./queries/inbound.ts";
export { countLimits, type LimitTotals, limitTableVersion } from "./queries/limit-totals.ts";
export { type CountedFilters, type MessageFilters, metadataTag } from "./queries/message-filters.ts";
export { searchMessages } from "./queries/message-search.ts";
export {
  latestMessagesTo,
  latestStatuses,
  readHistory,
  readJoinedHistory,
  readMessageHistory,
  undeliveredTo,
} from "./queries/messages.ts";
export { readExactStats, readStats, type Sums } from "./queries/stats.ts";
export { key, time } from "./schema/columns.ts";
export { adoptFile, changeSettings, followSettings } from "./settings/changes.ts";
export { eraseFromSettings, type SettingLeft } from "./settings/erased.ts";
export { findRemovedTenant } from "./settings/removed-tenants.ts";
export { managedOf, readStoredSettings } from "./settings/stored.ts";
export { Store } from "./store.ts";
export { type Leave, type Turn, TurnMissed, Turns } from "./turns.ts";
export { type GateState, mayUseNewForms, readGate, requireNewForms } from "./upgrade-gate.ts";
export { eraseContentsIn, eraseCoreData, latestIdsIn } from "./upkeep/erasure.ts";
export { startHousekeeping } from "./upkeep/housekeeping.ts";
export { Inspector, type ServerFacts } from "./upkeep/inspector.ts";
export { beginMentionSearch, searchAtOnce, startMentionSearches } from "./upkeep/mentions.ts";
export { replay } from "./upkeep/replay.ts";
export { beginRequeue, requeueIfMoved } from "./upkeep/requeue.ts";
export { enforceRetention, IDEMPOTENCY_KEY_DAYS } from "./upkeep/retention.ts";
export { rotateKey } from "./upkeep/rotate-key.ts";
export { tablesOf } from "./upkeep/tables.ts";
export type { ContactRef } from "./vault.ts";
export { Vault } from "./vault.ts";
export { lockCounters, saveCounters } from "./work/counters.ts";
export { lockToSend } from "./work/damaged.ts";
export { type DeadLetter, keepDeadLetter, listDeadLetters, takeDeadLetter } from "./work/dead-letters.ts";
export { keepFirstValue, readKeptValue } from "./work/expiring-values.ts";
export { failInLine, REQUEUE_QUEUE } from "./work/failed-claims.ts";
export {
  firstInOrder,
  messagesBehind,
  readReplaceable,
  saveReplaceable,
  TURN_QUEUE,
} from "./work/follow-ups.ts";
export { claimKeys, type KeyRow, messagesWithKey } from "./work/idempotency-keys.ts";
export type { LimiterObservation, Limiters } from "./work/limiters.ts";
export { lockLimiters, observeLimiters, readLimiters, saveLimiters } from "./work/limiters.ts";
export {
  FULL_BATCH,
  notify,
  ping,
  publishAgain,
  takeFromOutbox,
  waitingTopics,
} from "./work/outbox.ts";
export { inquiryQueue, REVIEW_QUEUE } from "./work/reviews.ts";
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
export { addSpend, addSpendWithinShare, lockSpend, lockSpendShare, recordInChain } from "./work/spend.ts";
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
