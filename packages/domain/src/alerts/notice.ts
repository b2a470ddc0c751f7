import { InvalidRequest } from "../message/draft.ts";
import type { Sighting } from "./state.ts";

type Labels = Readonly<Record<string, string>> | null | undefined;

/** A webhook's body from Alertmanager or Grafana, or one of a caller's own. */
export interface NoticeBody {
  readonly status: "firing" | "resolved";
  readonly key?: string | undefined;
  readonly title?: string | undefined;
  readonly summary?: string | undefined;
  readonly groupKey?: string | undefined;
  readonly groupLabels?: Labels;
  readonly truncatedAlerts?: number | null | undefined;
  readonly alerts?:
    | readonly {
        readonly status?: string | undefined;
        readonly labels?: Labels;
        readonly annotations?: Labels;
        readonly startsAt?: string | undefined;
      }[]
    | null
    | undefined;
}

/** An alert's words. They are kept sealed, since a label can hold anything. */
export interface AlertContent {
  readonly key: string;
  readonly title: string;
  readonly summary: string;
  /** For a list's template: the first alert's labels and annotations, as `labels.severity`. */
  readonly fields: Readonly<Record<string, string>>;
}

export interface Notice extends Sighting {
  readonly status: NoticeBody["status"];
  readonly content: AlertContent;
}

const MAX_WORDS = 300;
const MAX_FIELDS = 50;
export const MAX_NAMES = 100;

/** `digest` hides a name. Throws {@link InvalidRequest} for a body that tells of nothing. */
export function readNotice(body: NoticeBody, digest: (text: string) => string): Notice {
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

  const { labels, annotations } = alerts[0] ?? {};
  const fields = Object.entries({ labels, annotations }).flatMap(([kind, each]) =>
    Object.entries(each ?? {})
      .slice(0, MAX_FIELDS)
      .map(([name, value]) => [`${kind}.${name.slice(0, 100)}`, oneLine(value)]),
  );
  const starts = alerts
    .map(({ startsAt = "" }) => Date.parse(startsAt))
    .filter((at) => at > 0 && at < YEAR_9999)
    .sort((first, second) => first - second);
  return {
    status,
    count: Math.max(1, alerts.length + (body.truncatedAlerts ?? 0)),
    names: names.slice(0, MAX_NAMES).map(digest),
    firstStartAt: starts[0] ?? null,
    lastStartAt: starts.at(-1) ?? null,
    content: {
      key,
      title: oneLine(names.join(", ") || body.title || body.key || "") || "Alert",
      summary: oneLine(
        annotations?.summary ||
          annotations?.description ||
          annotations?.message ||
          body.summary ||
          labels?.instance ||
          "",
      ),
      fields: Object.fromEntries(fields),
    },
  };
}

const YEAR_9999 = Date.UTC(9999, 0);

function oneLine(text: string): string {
  return text
    .slice(0, 10 * MAX_WORDS)
    .replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, " ")
    .trim()
    .slice(0, MAX_WORDS)
    .toWellFormed();
}
