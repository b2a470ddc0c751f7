import type { Overview, Sender } from "@textrail/client";
import { ChartColumn, Timer } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { clock, day, duration, exactClock, utcDay } from "../../lib/format.ts";
import { useSession } from "../../lib/session.ts";
import { Chart, Legend } from "../../ui/chart.tsx";
import { Card } from "../../ui/layout.tsx";
import { Empty, Skeleton } from "../../ui/states.tsx";
import { bandName, bandSearch } from "./bands.ts";

const OUTCOMES = [
  { outcome: "delivered", name: "Delivered", tone: "good" },
  { outcome: "pending", name: "Pending", tone: "waiting" },
  { outcome: "stopped", name: "Stopped", tone: "warn" },
  { outcome: "failed", name: "Failed", tone: "bad" },
] as const;

const STEPS: Record<number, string> = { 60: "minute", 3600: "hour", 86400: "day" };

export function Volume({ overview }: { overview: Overview }): VNode {
  const { href } = useSession();
  const { series, step_seconds, totals, since, until } = overview;
  const step = STEPS[step_seconds];
  const outcomes = OUTCOMES.map(({ outcome, name, tone }) => ({
    name: outcome === "pending" && totals.unconfirmed > 0 ? "Unconfirmed" : name,
    tone,
    href: href("messages", "", { outcome, since, until }),
  }));
  const points = series.map(({ at, counts }, index) => ({
    href: href("messages", "", { since: at, until: series[index + 1]?.at ?? until }),
    label: step === "day" ? utcDay(at) : clock(at),
    title: step === "day" ? `${utcDay(at)} (UTC)` : `From ${day(at)}, ${clock(at)}`,
    values: OUTCOMES.map(({ outcome }) => counts[outcome]),
  }));
  return (
    <Card title="Volume" note={`Messages accepted per ${step}`} aside={<Legend series={outcomes} />}>
      {totals.messages > 0 ? (
        <Chart name="Volume" shape="columns" series={outcomes} points={points} labelWidth={72} />
      ) : (
        <Empty icon={ChartColumn} title="No messages in this period" />
      )}
    </Card>
  );
}

const MAX_SAMPLES = 60;

/** Drawn from the moment that the screen opens. A failover shows as one line taking over from another. */
export function SendingNow({ senders }: { senders: readonly Sender[] }): VNode {
  const { href } = useSession();
  const [samples, setSamples] = useState<{ at: number; senders: readonly Sender[] }[]>([]);
  useEffect(
    () => setSamples((last) => [...last, { at: Date.now(), senders }].slice(-MAX_SAMPLES)),
    [senders],
  );
  const providers = [...new Set(senders.map(({ provider }) => provider))];
  const series = providers.map((name, index) => ({
    name,
    tone: index % 2 ? "second" : "busy",
    href: href("messages", "", { provider: name }),
  }));
  const latest = samples.at(-1)?.at ?? 0;
  const points = samples.map((sample) => ({
    label: sample.at === latest ? "now" : `−${duration(Math.round((latest - sample.at) / 1000))}`,
    title: exactClock(sample.at),
    values: providers.map((name) =>
      sample.senders.reduce((sum, each) => sum + (each.provider === name ? each.rate_in_use : 0), 0),
    ),
  }));
  return (
    <Card title="Sending now" note="Segments a second, live" aside={<Legend series={series} />}>
      {points.length > 1 ? (
        <Chart name="Sending now" shape="lines" series={series} points={points} />
      ) : (
        <Skeleton />
      )}
    </Card>
  );
}

const DELIVERED = [{ name: "Delivered", tone: "busy" }];
const MIN_BANDS = 6;

export function TimeToDelivery({ overview }: { overview: Overview }): VNode {
  const { href } = useSession();
  const { time_to_delivery: bands, since, until } = overview;
  const used = bands.findLastIndex((band) => band.messages > 0) + 1;
  const points = bands.slice(0, Math.max(MIN_BANDS, used)).map(({ messages }, index) => ({
    label: bandName(bands, index).replace("≤ ", "").replace(" min", " m"),
    title: bandName(bands, index),
    values: [messages],
    href: href("messages", "", { ...bandSearch(bands, index), since, until }),
  }));
  return (
    <Card title="Time to delivery" note="From acceptance to the handset">
      {used > 0 ? (
        <Chart name="Time to delivery" shape="columns" series={DELIVERED} points={points} labelWidth={30} />
      ) : (
        <Empty icon={Timer} title="Nothing delivered in this period" />
      )}
    </Card>
  );
}
