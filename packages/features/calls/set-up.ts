import type { CallSetUp } from "@textrail/providers";
import type { Tenant } from "@textrail/settings";

/** What one of a tenant's accounts should have set up for calls. Its numbers matter only once there are rules. */
export function callSetUpOf({ calls: { inbound, gate }, senders }: Tenant, account: string): CallSetUp {
  const own = senders.flatMap((sender) =>
    sender.account === account && sender.from?.startsWith("+") ? sender.from : [],
  );
  const named = inbound.flatMap(({ to }) => to ?? []);
  const called = new Set(inbound.some(({ to }) => to === undefined) ? [...own, ...named] : named);
  const isElsewhere = (number: string): boolean =>
    !own.includes(number) && senders.some(({ from }) => from === number);
  return {
    numbers: [...called]
      .filter((number) => !isElsewhere(number))
      .map((number) => ({ number, isOwn: own.includes(number) })),
    forwards: inbound.some(({ forward }) => forward),
    gateCallerIds:
      gate?.account === account ? [...new Set([gate.from, ...Object.values(gate.caller_ids)])] : null,
  };
}
