import type { HistoryEvent, Message } from "@textrail/client";
import { moment, words } from "../../lib/format.ts";
import { toneOf } from "../../ui/signals.tsx";
import type { Telling } from "../../ui/timeline.tsx";
import { CHANNELS, SEARCH_RESULTS } from "./wording.ts";

interface Data {
  readonly attempt?: number;
  readonly sender?: string;
  readonly provider?: string;
  readonly status?: string;
  readonly label?: string;
  readonly due_at?: string;
  readonly failure?: { readonly class: string; readonly provider_code: string | null };
  readonly reason?: { readonly code: string };
  readonly trigger?: string;
  readonly channel?: keyof typeof CHANNELS;
  readonly cause?: string;
  readonly result?: string;
  readonly search?: keyof typeof SEARCH_RESULTS;
  readonly key?: string;
}

const until = ({ due_at }: Data): string | undefined => due_at && `Not before ${moment(due_at)}`;

/** The API explains the reasons that a message still has. One that was superseded keeps its code. */
function explain(code: string, message: Message): string {
  const reasons = [message.reason, ...message.attempts.map((attempt) => attempt.reason)];
  return reasons.find((reason) => reason?.code === code)?.message ?? `${words(code)}.`;
}

function failureOf({ failure }: Data, message: Message): string | undefined {
  const code = failure?.provider_code ? ` The provider's code is ${failure.provider_code}.` : "";
  return failure && explain(failure.class, message) + code;
}

const FAILED = "message.attempt_failed";

const TELLINGS: Record<string, (data: Data, message: Message) => Telling> = {
  "message.accepted": () => ({ title: "Accepted" }),
  "message.deferred": (data) => ({ title: "Held for quiet hours", detail: until(data), tone: "warn" }),
  "message.sending": ({ attempt, sender, provider = "" }) => ({
    title: `Attempt ${attempt} started`,
    detail: `From ${sender}, through ${words(provider)}`,
    tone: "busy",
  }),
  "message.submitted": () => ({ title: "The provider took it", tone: "busy" }),
  "message.sent": () => ({ title: "The carrier took it", tone: "busy" }),
  [FAILED]: (data, message) => ({
    title: `Attempt ${data.attempt} failed`,
    detail: failureOf(data, message),
    tone: "bad",
  }),
  "message.receipt_noted": (data, message) => ({
    title: `Receipt for attempt ${data.attempt}: ${data.label ?? data.status}`,
    detail: failureOf(data, message) ?? "It did not change the status.",
  }),
  "message.unknown": ({ attempt }) => ({ title: `No clear answer to attempt ${attempt}`, tone: "warn" }),
  "message.delivered": ({ key }) => ({ title: key ? "Recorded as arrived" : "Delivered", tone: "good" }),
  "message.search_failed": () => ({
    title: "The provider's log could not be read",
    detail: "The search is repeated until it can.",
    tone: "warn",
  }),
  "message.held": ({ search }) => ({
    title: "Held for a decision",
    detail: `No receipt came.${search ? ` ${SEARCH_RESULTS[search].label}.` : ""}`,
    tone: "warn",
  }),
  "message.replaced": () => ({ title: "No longer needed", detail: "It will not be tried again." }),
  "message.retry_scheduled": (data) => ({ title: "Another attempt scheduled", detail: until(data) }),
  "fallback.started": ({ trigger = "" }) => ({
    title: "Fallback started",
    detail: `Cause: ${trigger}`,
    tone: "busy",
  }),
  "fallback.call_placed": () => ({ title: "Call placed", tone: "busy" }),
  "fallback.call_answered": () => ({ title: "Call answered", tone: "busy" }),
  "fallback.call_acknowledged": () => ({ title: "They pressed 1 to acknowledge", tone: "good" }),
  "fallback.call_connected": () => ({ title: "They were put through", tone: "good" }),
  "fallback.call_unavailable": () => ({ title: "They could not be put through", tone: "warn" }),
  "fallback.call_ended": ({ result = "" }) => ({ title: "Call ended", detail: words(result) }),
};

/** One event in plain words. A type that has no wording of its own is still shown, by its name. */
export function tellEvent(event: HistoryEvent, history: readonly HistoryEvent[], message: Message): Telling {
  const data: Data = event.data;
  // A provider may report the same failure again, as it does when it names the price.
  const firstFailure = history.find((each) => each.type === FAILED && each.data.attempt === data.attempt);
  const isRepeat = event.type === FAILED && event !== firstFailure;
  const told = TELLINGS[isRepeat ? "message.receipt_noted" : event.type]?.(data, message);
  if (told) return told;
  const name = event.type.replace(/^(message|fallback)\.(step_)?/, "");
  const title = data.channel ? `${CHANNELS[data.channel]} fallback ${name}` : words(name);
  const detail = data.reason ? explain(data.reason.code, message) : data.cause && words(data.cause);
  return { title, detail, tone: toneOf(name) };
}
