export {
  concernsContact,
  decideAfterRefusal,
  decideErasure,
  decideOptIn,
  decideOptOut,
  decideOwnLimit,
  decideReached,
  disprovesRefusal,
  hasOwnOptIn,
  LANDLINE_MARK_MS,
} from "./contact/consent.ts";
export type { InboundContent, InboundFacts, Intent, KeywordReply } from "./contact/inbound.ts";
export {
  decideInbound,
  decideReview,
  INTENTS,
  REPLY_PARTS,
  receiveInbound,
  withPart,
} from "./contact/inbound.ts";
export { LINE_TYPES, type LineInfo, type LineType, type LookupFailure } from "./contact/line-type.ts";
export type { Consent, Contact, ContactEvent, Usage } from "./contact/state.ts";
export {
  CONSENTS,
  type DailyUsage,
  dailyLimit,
  decideMerge,
  evolveContact,
  isReachable,
  joinUsage,
  newContact,
  usageToday,
} from "./contact/state.ts";
export { DEFAULTS } from "./defaults.ts";
export {
  type DomainEvent,
  EVENT_VERSION,
  eventTypes,
  type PublicEvent,
  type Recorded,
  toPublicEvent,
} from "./events.ts";
export { type Failing, nextTryAt } from "./failing.ts";
export { FAILURE_CLASSES, FAILURE_RULES, type Failure, type FailureClass } from "./failures.ts";
export type { CallEvent, CallResult, CallState } from "./fallback/call.ts";
export { CALL_RESULTS, callResult, decideCallFacts } from "./fallback/call.ts";
export { decideStepOutcome, nextInChain, STEP_BACKOFF, type StepOutcome } from "./fallback/chain.ts";
export type { ChainMove } from "./fallback/move.ts";
export { priceOfTalk } from "./fallback/price.ts";
export {
  costOfChain,
  type FallbackChannel,
  type FallbackEvent,
  type FallbackStep,
  STEP_STATUSES,
} from "./fallback/state.ts";
export { type CallScript, callScript, usageAfterStep } from "./fallback/voice.ts";
export { CORE_EVENTS, isTooLateToPost, matchesEvent, nextPostAt } from "./forwarding.ts";
export type {
  Damage,
  DueLine,
  HealthFacts,
  OpenCount,
  Outcome,
  ProcessReport,
  StatusCount,
  Trouble,
  WebhookRecord,
} from "./health/facts.ts";
export {
  type CoreHealthFacts,
  describeCount,
  type FeatureTrouble,
  OUTCOMES,
  outcomeOf,
  PROCESS_REPORTS_EVERY_MS,
  PROCESS_SILENT_AFTER_MS,
  RECENT_MS,
  STATUS_GROUPS,
  statusesIn,
  TROUBLE_CODES,
} from "./health/facts.ts";
export { missingService } from "./health/installation.ts";
export { accountHealth, breakerCause, limiterOf, oldestWaitMs, senderHealth } from "./health/routes.ts";
export { findTroubles, type Outage } from "./health/troubles.ts";
export { isQuietHoursRegion, isWithinHours, type OpeningHours } from "./local-time/sending-window.ts";
export { isTimeZone, localDay } from "./local-time/zones.ts";
export type {
  Items,
  KeySettings,
  ManagedSettings,
  Scope,
  SettingsChange,
  SettingsState,
  Source,
} from "./managed-settings.ts";
export {
  decideCreate,
  decideFileRead,
  decidePut,
  decidePutTemplate,
  decideRemove,
  decideRevoke,
  findItem,
  KEY_MODES,
  MAX_MANAGED,
  NOTHING_MANAGED,
  RefusedChange,
  requireItem,
  SCOPES,
  SOURCES,
  versionOf,
} from "./managed-settings.ts";
export {
  decideAfterDamage,
  decideAfterErasure,
  decideAfterOptOut,
  decideArrived,
  decideCampaignCancel,
  decideCancel,
  decideClose,
  decideReplace,
  decideResend,
  isUnknown,
} from "./message/actions.ts";
export type { Attempt } from "./message/attempt.ts";
export { formatAttemptId, isStandInId, matchesProviderId, parseAttemptId } from "./message/attempt.ts";
export type { Draft, MessageRequest } from "./message/draft.ts";
export {
  allowedPhone,
  dependsOnSettings,
  draftMessage,
  findTemplate,
  InvalidRequest,
  MAX_BODY_LENGTH,
  requirePhone,
} from "./message/draft.ts";
export type {
  MessageContent,
  MessageEvent,
  MessageFacts,
  Priority,
  Receipt,
  ReceiptOutcome,
  SendOutcome,
} from "./message/events.ts";
export {
  type ByKey,
  CATEGORIES,
  type Category,
  ON_UNKNOWN,
  outgoingBody,
  PRIORITIES,
  SEARCH_RESULTS,
} from "./message/events.ts";
export { holdsItsTurn, textNeededUntil, withoutText } from "./message/needs.ts";
export {
  closing,
  decideAfterFailure,
  decideOutcome,
  giveUp,
  MAX_TAKEN_ATTEMPTS,
} from "./message/outcomes.ts";
export type { Inquiry, Review } from "./message/review.ts";
export {
  CLOCK_SLACK_MS,
  decideSearchFailed,
  decideWithoutEvidence,
  nextPollAt,
  nextReview,
  POLL_FOR_MS,
  searchResultOf,
  usableEvidence,
} from "./message/review.ts";
export { decideSettle, MAX_SETTLED, SETTLE_ACTIONS, type Settlement } from "./message/settle.ts";
export type { Message, MessageChange } from "./message/state.ts";
export {
  acceptMessage,
  costSoFar,
  evolveMessage,
  isUnconfirmed,
  nextCharge,
  sendsMedia,
} from "./message/state.ts";
export type { StatDelta, StatKey } from "./message/stats.ts";
export { DELIVERY_BANDS, statDeltaOf, sumStatDeltas, UNCONFIRMED } from "./message/stats.ts";
export type { Reason, ReasonCode, Status } from "./message/status.ts";
export { explainReason, isFinal, outranks, STATUSES } from "./message/status.ts";
export { formatMicros, type Money, toMicros } from "./money.ts";
export { extend, groupBy, idsOf, ownValue, total } from "./objects.ts";
export { parseAddress } from "./phone/address.ts";
export { readingsOf } from "./phone/bare-digits.ts";
export { exampleNumber } from "./phone/example-number.ts";
export { formsOf, holdsNumber, type IsWanted, pathsHolding, redact } from "./phone/mentions.ts";
export { isRegion, type Phone, parsePhone } from "./phone/parse-phone.ts";
export { defaultCountries, isTollFree, withTerritories } from "./phone/parts.ts";
export { spellingsOf } from "./phone/spellings.ts";
export type {
  FeatureSettings,
  PhonePolicy,
  SenderPolicy,
  SenderType,
  Template,
  TenantPolicy,
} from "./policy.ts";
export { ANY_COUNTRY, allowsCountry, SENDER_TYPES, senderLabel } from "./policy.ts";
export { readReply } from "./replies/read-reply.ts";
export { labelAt, type SenderLabel, withSenderLabels } from "./sender-labels.ts";
export { type AttemptDecision, type Candidate, decideAttempt, decideClaim } from "./sending/attempts.ts";
export { afterCheck, wantsCheck } from "./sending/check.ts";
export { HEALTHS, rateInUse, recentFailures, resumed, worse } from "./sending/health.ts";
export type { Availability, Limiter, Observation } from "./sending/limiter.ts";
export {
  accountLimiterId,
  atRate,
  availability,
  NEW_LIMITER,
  observe,
  senderLimiterId,
  signalOf,
} from "./sending/limiter.ts";
export { addToMeter, IDLE_METER, type Meter, readMeter } from "./sending/meter.ts";
export { eligibleSenders, type RoutingView, route, takesOver, wasRefusedByAll } from "./sending/routing.ts";
export { capsFor, exceededSpend, minutePriceIn, spendCounter } from "./sending/rules/limits.ts";
export { checkRules, decideOnArrival, withoutUsage } from "./sending/rules/list.ts";
export type { Cap, Recipient, RuleVerdict, SendContext } from "./sending/rules/rule.ts";
export type { AccountLimiters, RatedLimiter, Waiting } from "./sending/schedule.ts";
export { CALL_WINDOW_MS, JITTER_MS, LEAD_MS, schedule } from "./sending/schedule.ts";
export {
  isTestTenant,
  liveTenantOf,
  MAGIC_NUMBERS,
  TEST_ROUTE,
  testOutcomes,
  testTenantOf,
} from "./sending/test-traffic.ts";
export type { Bucket, Rate } from "./sending/token-bucket.ts";
export { currentRate, defaultBurst, FULL_BUCKET, readyAt, take } from "./sending/token-bucket.ts";
export { numberIdOf, shareLimiters, withTwins } from "./sending/twins.ts";
export { areWeighted, weightOf } from "./sending/weights.ts";
export {
  CALL_DIRECTIONS,
  type CallArrival,
  type CallLegs,
  type CallMove,
  type LegEnding,
  type LegName,
  type LegReport,
  liveLegs,
  PHONE_CALL_RESULTS,
  type PhoneCallResult,
  RING_SECONDS,
  UNKNOWN_ENDING,
} from "./switchboard.ts";
export { plainDigits } from "./text/digits.ts";
export { isGsm, measureText, nonGsmCharacters } from "./text/segments.ts";
export { smartEncode } from "./text/smart-encode.ts";
export { spokenText } from "./text/spoken-text.ts";
export { braceFault, renderTemplate, templateVariables } from "./text/template.ts";
export { bareCode, plainTyped, ungrouped } from "./text/typed-number.ts";
export type { Backoff, Instant } from "./time.ts";
export { backoffMs, DAY, duringRollout, HOUR, MINUTE, ROLLOUT_RETRY_MS, SECOND, toRfc3339 } from "./time.ts";
export { mayCreateWork, TOPICS, type Topic, workTopics } from "./topics.ts";
