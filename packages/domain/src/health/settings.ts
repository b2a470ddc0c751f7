import type { TenantPolicy } from "../policy.ts";
import { describeCount, type HealthFacts, type Trouble } from "./facts.ts";

/** What is wrong with the settings, or has been left waiting by a change to them. */
export function settingsTroubles(policy: TenantPolicy, facts: HealthFacts): Trouble[] {
  return [
    ...damaged(policy),
    ...refusedFile(policy, facts),
    ...unusableSenders(policy),
    ...twins(policy),
    ...unrouted(policy, facts),
  ];
}

function damaged({ name, hasDamagedSettings }: TenantPolicy): Trouble[] {
  if (!hasDamagedSettings) return [];
  const message = `The stored settings of ${name} are damaged. What it set through the API is not in force, and all its keys are refused, since any may have been revoked.`;
  const advice =
    "Restore the row of `contents` that its row of `managed_settings` names. Or else replace its keys in the settings file, delete that row of `managed_settings`, and set the rest again.";
  return [{ severity: "critical", code: "settings_damaged", subject: null, message, advice }];
}

function refusedFile({ name }: TenantPolicy, { processes }: HealthFacts): Trouble[] {
  const cause = processes
    .flatMap(({ settingsFaults = {} }) => Object.entries(settingsFaults))
    .find(([tenant]) => tenant === name)?.[1];
  if (!cause) return [];
  const message = `The settings file was not reloaded, so the earlier settings stay in force: ${cause}`;
  const advice =
    'Mend the file before any process restarts, since none can start with it. The log has each mistake, under "settings not reloaded".';
  return [{ severity: "warning", code: "settings_refused", subject: null, message, advice }];
}

function unusableSenders({ unusable }: TenantPolicy): Trouble[] {
  return unusable.map(({ sender, cause }) => ({
    severity: "warning",
    code: "sender_unusable",
    subject: sender,
    message: `The sender ${sender} was added through the API, and is not in use: it ${cause}.`,
    advice: "Put back what it needs in the settings file, or delete the sender.",
  }));
}

function twins({ senders }: TenantPolicy): Trouble[] {
  return senders
    .filter(({ twinOf }) => twinOf)
    .map(({ id, twinOf }) => ({
      severity: "warning",
      code: "sender_twin",
      subject: id,
      message: `The senders ${twinOf} and ${id} send from the same number, so they share one pause and the rate of ${twinOf}.`,
      advice: "Keep one of them, with the countries of both. Callers may then name only that one in from.",
    }));
}

function unrouted({ name, senders }: TenantPolicy, facts: HealthFacts): Trouble[] {
  const waiting = facts.unrouted.find(({ tenant }) => tenant === name);
  if (!waiting) return [];
  const { messages, pinnedSender, country } = waiting;
  const isGone = pinnedSender && !senders.some(({ id }) => id === pinnedSender);
  const cause = isGone
    ? `is pinned to ${pinnedSender}, which has been removed`
    : `goes to ${country}, and no sender that it may use takes it there`;
  const message = `No sender can carry at least ${describeCount(messages, "waiting text")}. One ${cause}.`;
  const advice = "Add such a sender, or cancel the texts. They wait until then, or until they expire.";
  return [{ severity: "critical", code: "no_sender", subject: null, message, advice }];
}
