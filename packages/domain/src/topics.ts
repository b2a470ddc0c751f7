import { isOpenStep } from "./fallback/state.ts";
import type { MessageEvent, Priority } from "./message/events.ts";
import { isUnconfirmed, type Message } from "./message/state.ts";
import { isFinal } from "./message/status.ts";

/** Each priority has its own topic, so that a backlog of one delays no other. */
export type Topic = `send.${Priority}` | "fallback" | "events";

export const TOPICS: readonly Topic[] = ["send.critical", "send.normal", "send.bulk", "fallback", "events"];

/** The services that a message has work for, as it now stands. */
export function workTopics(message: Message): Topic[] {
  const topics: Topic[] = message.dueAt === null ? [] : [`send.${message.priority}`];
  return mayNeedFallback(message) ? [...topics, "fallback"] : topics;
}

/** Whether this event can give a service new work. Receipts on the way to a delivery do not. */
export function mayCreateWork(event: MessageEvent): boolean {
  return !["message.sending", "message.submitted", "message.sent", "message.receipt_noted"].includes(
    event.type,
  );
}

function mayNeedFallback(message: Message): boolean {
  const { chain } = message;
  if (!chain?.steps.some(isOpenStep)) return false;
  if (chain.trigger) return true;
  if (message.status === "delivered" || message.status === "canceled" || isUnconfirmed(message)) return false;
  const held = message.onUnknown === "fallback" && message.attempts.at(-1)?.held === true;
  return held || isFinal(message.status) || message.fallbackAfterSeconds !== undefined;
}
