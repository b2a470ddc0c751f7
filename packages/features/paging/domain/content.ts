import type { Labels, PostedAlert } from "./body.ts";
import { DATASOURCE_ALERTS } from "./grafana.ts";
import { instancesOf } from "./group.ts";
import type { Verdict } from "./judge.ts";
import type { Notice } from "./notice.ts";

/** An alert's words. They are kept sealed, since a label can hold anything. */
export interface AlertContent {
  readonly key: string;
  readonly title: string;
  readonly summary: string;
  /** For a list's template: the first instance's labels and annotations, as `labels.severity`. */
  readonly fields: Labels;
  /** The first of those that fire, with the new ones ahead. Release 0.2.0 kept none. */
  readonly instances?: readonly InstanceWords[];
}

export interface InstanceWords {
  readonly id: string;
  readonly name: string;
  readonly place: string;
  readonly summary: string;
  readonly fields?: Labels | undefined;
  readonly isNew: boolean;
}

const MAX_KEY = 1000;
const MAX_WORDS = 300;
const MAX_PLACE = 100;
const MAX_FIELDS = 50;
const MAX_DESCRIBED = 20;
const MAX_WITH_FIELDS = 3;

const HOST_LABELS = ["pod", "instance", "host", "hostname", "node", "service"];
const SITE_LABELS = ["cluster", "env", "environment", "region", "datacenter", "dc", "site"];
/** These say what an alert is, or whose, rather than where. */
const NO_PLACE =
  /^(alertname|rulename|severity|priority|team|prometheus|grafana_\w+|datasource_uid|ref_id|__\w+)$/;

/** The words of an alert after a notice. Those of instances that another monitor told of come from `earlier`. */
export function describeNotice(
  notice: Notice,
  { seen, newIds }: Verdict,
  earlier: AlertContent | undefined,
): AlertContent {
  const { body } = notice;
  const isNew = new Set(newIds);
  const newFirst = (first: { id: string }, second: { id: string }): number =>
    Number(isNew.has(second.id)) - Number(isNew.has(first.id));
  const firing = notice.instances.filter(({ hasEnded }) => !hasEnded).sort(newFirst);
  const shown = firing.slice(0, MAX_DESCRIBED);
  const places = placesOf(shown.map(({ posted }) => posted.labels ?? {}));
  const told = shown.map(({ id, posted }, index) => ({
    id,
    name: nameOf(posted),
    place: places[index] ?? "",
    summary: summaryOf(posted, body.summary),
    fields: index === 0 ? fieldsOf(posted) : undefined,
  }));
  const stillFiring = new Set(instancesOf(seen.group ?? { reports: [] }).map(({ id }) => id));
  for (const { id } of shown) stillFiring.delete(id);
  const instances = [...told, ...(earlier?.instances ?? []).filter(({ id }) => stillFiring.has(id))]
    .sort(newFirst)
    .slice(0, MAX_DESCRIBED)
    .map((each, index) => ({
      ...each,
      fields: index < MAX_WITH_FIELDS ? each.fields : undefined,
      isNew: isNew.has(each.id),
    }));

  const [first] = instances;
  if (!first && earlier && notice.status === "resolved") return { ...earlier, instances };
  const names = new Set([
    ...instances.map(({ name }) => name),
    ...firing.map(({ posted }) => nameOf(posted)),
  ]);
  return {
    key: notice.key.slice(0, MAX_KEY).toWellFormed(),
    title: oneLine([...names].filter(Boolean).join(", ") || body.title || body.key || "") || "Alert",
    summary: first?.summary ?? oneLine(body.summary ?? ""),
    fields: first ? (first.fields ?? earlier?.fields ?? {}) : {},
    instances,
  };
}

export function digestContent(count: number, first: readonly AlertContent[]): AlertContent {
  const summary = [...new Set(first.map(({ title }) => title))].join(", ");
  const instances = first.flatMap((content) => content.instances?.slice(0, 1) ?? []);
  return {
    key: "digest",
    title: `${count} more alert${count === 1 ? "" : "s"}`,
    summary,
    fields: {},
    instances,
  };
}

function nameOf({ labels }: PostedAlert): string {
  const { alertname = "", rulename } = labels ?? {};
  return oneLine(
    rulename && DATASOURCE_ALERTS.includes(alertname) ? `${rulename} (${alertname})` : alertname,
  );
}

function summaryOf({ labels, annotations }: PostedAlert, given: string | undefined): string {
  const { summary, description, message, Error: error } = annotations ?? {};
  const failure = labels?.alertname === "DatasourceError" && error;
  return oneLine(failure || summary || description || message || given || labels?.instance || "");
}

function fieldsOf({ labels, annotations }: PostedAlert): Labels {
  return Object.fromEntries(
    Object.entries({ labels, annotations }).flatMap(([kind, each]) =>
      Object.entries(each ?? {})
        .slice(0, MAX_FIELDS)
        .map(([name, value]) => [`${kind}.${name.slice(0, 100)}`, oneLine(value)]),
    ),
  );
}

/** Each one's host and site. Other labels stand in where those are missing, or do not tell two apart. */
function placesOf(all: readonly Labels[]): string[] {
  const usual = all.map((labels) =>
    [HOST_LABELS, SITE_LABELS]
      .flatMap((names) => names.map((name) => labels[name]).find(Boolean) ?? [])
      .join("/"),
  );
  return all.map((labels, index) => {
    const twins = all.filter(
      (other, at) => at !== index && usual[at] === usual[index] && other.alertname === labels.alertname,
    );
    const isTelling = ([name, value]: [string, string]): boolean =>
      !NO_PLACE.test(name) &&
      value !== "" &&
      (twins.length > 0 ? twins.some((twin) => twin[name] !== value) : !usual[index]);
    const more = Object.entries(labels).slice(0, MAX_FIELDS).filter(isTelling).slice(0, 2);
    return oneLine([usual[index], ...more.map((label) => label.join("="))].join(" "), MAX_PLACE);
  });
}

function oneLine(text: string, most = MAX_WORDS): string {
  return text
    .slice(0, 10 * most)
    .replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, " ")
    .trim()
    .slice(0, most)
    .toWellFormed();
}
