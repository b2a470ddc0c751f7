import { ruleOf } from "../message/attempt.ts";
import { type Message, nextCharge, sendsMedia } from "../message/state.ts";
import { areaCode, withTerritories } from "../phone/parts.ts";
import type { SenderPolicy } from "../policy.ts";
import { areWeighted, drawSender } from "./weights.ts";

type Routable = Pick<
  Message,
  "country" | "pinnedSender" | "attempts" | "asText" | "segments" | "estimatedCost"
>;

const NO_ALPHANUMERIC = [...withTerritories("US"), "CA"];

/** The senders that could ever send this message, whatever their health. */
export function eligibleSenders(message: Routable, senders: readonly SenderPolicy[]): SenderPolicy[] {
  const media = sendsMedia(message);
  const refused = message.attempts
    .filter((attempt) => !attempt.probe && ruleOf(attempt)?.response === "fail_over")
    .map((attempt) => attempt.sender);
  return senders.filter(
    (sender) =>
      (message.pinnedSender ?? sender.id) === sender.id &&
      servesCountry(sender, message.country) &&
      (media ? sender.type !== "alphanumeric" : nextCharge(message).segments <= sender.max_segments) &&
      !refused.includes(sender.id),
  );
}

export function wasRefusedByAll(message: Routable, senders: readonly SenderPolicy[]): boolean {
  return (
    eligibleSenders(message, senders).length === 0 &&
    eligibleSenders({ ...message, attempts: [] }, senders).length > 0
  );
}

function servesCountry(sender: SenderPolicy, country: string): boolean {
  if (sender.countries) return sender.countries.includes(country);
  return sender.type !== "alphanumeric" || !NO_ALPHANUMERIC.includes(country);
}

export interface RoutingView {
  readonly to: string | null;
  readonly stickySender: string | undefined;
  isAvailable(sender: SenderPolicy): boolean;
  /** Segments that already wait for the sender. */
  backlog(sender: SenderPolicy): number;
}

interface Route {
  readonly sender: SenderPolicy;
  /** The sender it would have if all were well, and will go back to. */
  readonly home: SenderPolicy;
  readonly displaced: boolean;
}

/** Null when no sender is left. With none available, the message waits for its own. */
export function route(message: Routable, senders: readonly SenderPolicy[], view: RoutingView): Route | null {
  const eligible = eligibleSenders(message, senders);
  const home = best(eligible, view);
  if (!home) return null;
  const available = eligible.filter(view.isAvailable);
  const choices = awayFromFailure(message, available);
  const sender = choices.includes(home) ? home : (best(choices, view) ?? home);
  return { sender, home, displaced: sender !== home && !view.isAvailable(home) };
}

/** Leaves out, where there is a choice, what has just failed this message: its breaker may not have opened yet. */
function awayFromFailure(message: Routable, senders: SenderPolicy[]): SenderPolicy[] {
  const last = message.attempts.at(-1);
  if (!last?.failure) return senders;
  const blame = last.failure.class === "daily_cap" ? "route" : ruleOf(last)?.blame;
  const otherAccounts = senders.filter(({ account }) => account !== last.account);
  const otherSenders = senders.filter(({ id }) => id !== last.sender);
  const mayBeAccount = blame === "connection" || blame === "account" || blame === "route";
  if (mayBeAccount && otherAccounts.length > 0) return otherAccounts;
  return (blame === "sender" || blame === "route") && otherSenders.length > 0 ? otherSenders : senders;
}

/** The lowest tier; in it the recipient's own sender, else by weight, else by area code, else the shortest wait. */
function best(senders: readonly SenderPolicy[], view: RoutingView): SenderPolicy | undefined {
  if (senders.length <= 1) return senders[0];
  const tier = Math.min(...senders.map((sender) => sender.tier));
  const peers = senders.filter((sender) => sender.tier === tier);
  const sticky = peers.find((sender) => sender.id === view.stickySender);
  if (sticky) return sticky;
  if (areWeighted(peers)) return drawSender(peers, view.to ?? "");
  const area = view.to && areaCode(view.to);
  const local = area ? peers.filter((sender) => sender.from && areaCode(sender.from) === area) : [];
  const wait = (sender: SenderPolicy): number => (view.backlog(sender) + 1) / sender.rate;
  return (local.length > 0 ? local : peers).reduce((least, sender) =>
    wait(sender) < wait(least) ? sender : least,
  );
}

/** Whether `home` becomes the recipient's own sender. A detour for one odd message does not change theirs. */
export function takesOver(
  home: SenderPolicy,
  current: string | undefined,
  message: Routable,
  senders: readonly SenderPolicy[],
): boolean {
  if (message.pinnedSender) return false;
  const own = senders.find(({ id }) => id === current);
  return !own || own.tier > home.tier || !servesCountry(own, message.country);
}
