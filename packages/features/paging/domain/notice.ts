import { type Instant, InvalidRequest } from "@textrail/domain";
import { type NoticeBody, type PostedAlert, textOf } from "./body.ts";
import { fromOldGrafana, isGrafanaTest } from "./grafana.ts";
import type { Instance, Sighting } from "./state.ts";

export interface ListedInstance extends Instance {
  readonly hasEnded: boolean;
  readonly posted: PostedAlert;
}

/** What one post says of one group of alerts. */
export interface Notice extends Sighting {
  readonly status: NoticeBody["status"];
  readonly key: string;
  readonly body: NoticeBody;
  /** A digest of the monitor's own address. */
  readonly source: string;
  /** Empty when it speaks for the whole group, as a caller's own does. */
  readonly instances: readonly ListedInstance[];
  /** How many it leaves out, any of which may be firing. */
  readonly omitted: number;
  /** The monitor says that one has joined, and it may be among those. */
  readonly omitsNews: boolean;
  readonly isTest: boolean;
}

export const MAX_NAMES = 100;
/** Each costs a keyed hash. Any more that fire are only counted. */
const MAX_READ = 10_000;
const YEAR_9999 = Date.UTC(9999, 0);

/** `digest` hides a word. Throws {@link InvalidRequest} for a body that tells of nothing. */
export function readNotice(given: NoticeBody, digest: (text: string) => string): Notice {
  const body = fromOldGrafana(given);
  const { status } = body;
  const all = body.alerts ?? [];
  const firing = all.filter((alert) => alert.status !== "resolved");
  const alerts = status === "firing" && firing.length > 0 ? firing : all;
  const names = [...new Set(alerts.flatMap(({ labels }) => labels?.alertname || []))];
  const key =
    body.groupKey || body.key || (all.length > 0 ? JSON.stringify(body.groupLabels ?? names) : body.title);
  if (!key)
    throw new InvalidRequest(
      "invalid_field",
      "key",
      "Give a key or a title, or a webhook's body from Alertmanager or Grafana.",
    );

  const source = digest(textOf(body.externalURL));
  const hasEnded = (alert: PostedAlert): boolean =>
    status === "resolved" || (firing.length > 0 && alert.status === "resolved");
  // A caller's own alerts may lack a fingerprint, and even labels that tell them apart.
  const repeats = new Map<string, number>();
  const idOf = ({ fingerprint, labels }: PostedAlert): string => {
    const identity = textOf(fingerprint) || JSON.stringify(Object.entries(labels ?? {}).sort());
    repeats.set(identity, (repeats.get(identity) ?? 0) + 1);
    return digest(`${repeats.get(identity)} ${identity}`);
  };
  const endsAll = status === "resolved" && !body.groupKey && Boolean(body.key);
  const instances = all.slice(0, endsAll ? 0 : MAX_READ).map((posted) => ({
    id: idOf(posted),
    source,
    startAt: startOf(posted),
    hasEnded: hasEnded(posted),
    posted,
  }));
  // Both monitors cut the list first, and take `status` from what is left. Only a recent Alertmanager says more.
  const truncated = body.notification_reason === "all alerts resolved" ? 0 : (body.truncatedAlerts ?? 0);
  const starts = alerts
    .slice(0, MAX_READ)
    .flatMap((alert) => startOf(alert) ?? [])
    .sort((first, second) => first - second);
  return {
    status,
    key,
    body,
    source,
    instances,
    omitted: truncated + all.slice(MAX_READ).filter((alert) => !hasEnded(alert)).length,
    omitsNews: truncated > 0 && body.notification_reason === "new alerts added",
    isTest: status === "firing" && isGrafanaTest(body),
    count: Math.max(1, alerts.length + truncated),
    names: names.slice(0, MAX_NAMES).map(digest),
    firstStartAt: starts[0] ?? null,
    lastStartAt: starts.at(-1) ?? null,
  };
}

function startOf({ startsAt = "" }: PostedAlert): Instant | null {
  const at = Date.parse(startsAt);
  return at > 0 && at < YEAR_9999 ? at : null;
}
