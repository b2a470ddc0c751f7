import { STATUSES, type Status } from "@textrail/domain";
import { presentMoney, type Totals } from "@textrail/schemas";
import type { Sums } from "@textrail/store";

export function totalsOf(sums: readonly Sums<"status">[], currency: string): Totals {
  const messages = Object.fromEntries(STATUSES.map((status) => [status, 0])) as Record<Status, number>;
  let segments = 0;
  let micros = 0;
  for (const sum of sums) {
    messages[sum.status] += sum.messages;
    segments += sum.segments;
    micros += sum.costMicros;
  }
  return { messages, segments, cost: presentMoney({ micros, currency }) };
}
