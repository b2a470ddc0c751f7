import type { Overview } from "@textrail/client";
import type { Range } from "@textrail/schemas";
import type { VNode } from "preact";
import { count, money, plural } from "../../lib/format.ts";
import { useLive } from "../../lib/live.ts";
import { NONE, type Search } from "../../lib/message-search.ts";
import { useSession } from "../../lib/session.ts";
import { Choice } from "../../ui/controls.tsx";
import { Screen, Stat } from "../../ui/layout.tsx";
import { MessagesLink } from "../../ui/messages-link.tsx";
import { Loaded } from "../../ui/states.tsx";
import { Backlog, Reasons, Splits } from "./breakdowns.tsx";
import { SendingNow, TimeToDelivery, Volume } from "./charts.tsx";
import { deliveryRate } from "./delivery-rate.ts";
import { Providers } from "./providers.tsx";
import { Quantile } from "./quantile.tsx";
import { Verdict } from "./verdict.tsx";

const RANGES: Record<Range, string> = {
  "15m": "15 min",
  "1h": "1 hour",
  "24h": "24 hours",
  "7d": "7 days",
  "30d": "30 days",
};

export function OverviewScreen({ query }: { query: URLSearchParams }): VNode {
  const { href } = useSession();
  const range = (Object.keys(RANGES) as Range[]).find((each) => each === query.get("range")) ?? "15m";
  const live = useLive(range, (api) => api.getOverview({ range }), range.endsWith("d") ? 5000 : 1000);
  const setRange = (next: Range): void => location.replace(href("overview", "", { range: next }));
  return (
    <Screen
      title="Overview"
      aside={<Choice label="Period" options={RANGES} value={range} onChange={setRange} />}
    >
      <Loaded from={live}>
        {(overview) => (
          <>
            <Verdict overview={overview} period={RANGES[range]} />
            <Figures overview={overview} />
            <div class="columns leading">
              <Volume overview={overview} />
              <SendingNow senders={overview.senders} />
            </div>
            <div class="columns thirds">
              <Reasons overview={overview} />
              <TimeToDelivery overview={overview} />
              <Backlog overview={overview} />
            </div>
            <Providers overview={overview} />
            <Splits overview={overview} />
          </>
        )}
      </Loaded>
    </Screen>
  );
}

function Figures({
  overview: { totals, time_to_delivery: bands, since, until },
}: {
  overview: Overview;
}): VNode {
  const { delivered, failed, stopped, pending } = totals.counts;
  const period = { since, until };
  const link = (search: Search, amount: number, figure?: string): VNode => (
    <MessagesLink to={{ ...search, ...period }} amount={amount}>
      {figure}
    </MessagesLink>
  );
  const { unknown } = totals;
  const onTheWay = pending - totals.unconfirmed - unknown;
  return (
    <dl class="stats">
      <Stat
        label="Delivery rate"
        value={link({ outcome: "delivered" }, delivered, deliveryRate(totals))}
        note={
          <>
            {link({ outcome: "failed" }, failed, `${count(failed)} of ${count(delivered + failed)} failed`)}
            {unknown > 0 && <>; {link({ outcome: "unknown" }, unknown, `${count(unknown)} unknown`)}</>}
            {stopped > 0 && (
              <>
                ; leaves out{" "}
                {link({ outcome: "stopped" }, stopped, `${count(stopped)} suppressed or canceled`)}
              </>
            )}
          </>
        }
      />
      <Stat
        label="Messages"
        value={link({}, totals.messages)}
        note={link({ outcome: "under_way", reason: NONE }, onTheWay, `${count(onTheWay)} on the way`)}
      />
      <Stat
        label="Median time to delivery"
        value={<Quantile bands={bands} share={0.5} within={period} />}
        note={
          delivered > 0 ? (
            <>
              95th percentile <Quantile bands={bands} share={0.95} within={period} />
            </>
          ) : (
            "Nothing delivered yet"
          )
        }
      />
      <Stat
        label="Spend"
        value={link({}, totals.messages, money(totals.cost))}
        note={plural(totals.segments, "segment")}
      />
    </dl>
  );
}
