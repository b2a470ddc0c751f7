export type Labels = Readonly<Record<string, string>>;

/** One of the alerts in a monitor's group. */
export interface PostedAlert {
  readonly status?: string | undefined;
  readonly labels?: Labels | null | undefined;
  readonly annotations?: Labels | null | undefined;
  readonly startsAt?: string | undefined;
  readonly fingerprint?: unknown;
}

/** A webhook's body from Alertmanager or Grafana, or one of a caller's own. */
export interface NoticeBody {
  readonly status: "firing" | "resolved";
  readonly key?: string | undefined;
  readonly title?: string | undefined;
  readonly summary?: string | undefined;
  readonly groupKey?: string | undefined;
  readonly groupLabels?: Labels | null | undefined;
  readonly truncatedAlerts?: number | null | undefined;
  readonly alerts?: readonly PostedAlert[] | null | undefined;
  /** No other field is checked, since a caller's own body may use its name for something else. */
  readonly [other: string]: unknown;
}

export function textOf(value: unknown): string {
  return typeof value === "string" ? value : "";
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}
