import type { DomainEvent } from "./events.ts";
import { InvalidRequest } from "./message/draft.ts";
import type { SenderLabel } from "./sender-labels.ts";
import { braceFault } from "./text/template.ts";
import type { Instant } from "./time.ts";

export const SCOPES = ["send", "read", "admin"] as const;
export const KEY_MODES = ["live", "test"] as const;
export const SOURCES = ["file", "api"] as const;

export type Scope = (typeof SCOPES)[number];
export type Source = (typeof SOURCES)[number];

export interface KeySettings {
  readonly name: string;
  /** A hash of the key. The key itself is kept nowhere. */
  readonly digest: string;
  readonly scopes: readonly Scope[];
  readonly mode: (typeof KEY_MODES)[number];
  readonly requestsPerSecond: number;
  readonly expiresAt: Instant | null;
  readonly createdAt: Instant | null;
}

interface EndpointSettings {
  readonly name: string;
  readonly url: string;
  readonly secret: string;
  readonly events: string[];
  readonly timeout_seconds: number;
  readonly retry_seconds: number;
}

/** What can be made through the API. A feature adds its own kinds, by declaration merging. */
export interface Items {
  readonly key: KeySettings;
  readonly template: { readonly name: string; readonly body: string };
  /** `name` is its id, and `settings` are as the file would have them. */
  readonly sender: { readonly name: string; readonly settings: object };
  readonly webhook: EndpointSettings;
}

export type ItemKind = keyof Items;
type CoreKind = "key" | "template" | "sender" | "webhook";
type ItemLists = { readonly [Kind in ItemKind]: readonly Items[Kind][] };

/** One tenant's settings that Postgres holds. This is a stored shape: add to it, and change nothing. */
export interface ManagedSettings extends Pick<ItemLists, CoreKind>, Partial<Omit<ItemLists, CoreKind>> {
  /** Keys of the file. They go by value, so that neither a new name nor another tenant revives one. */
  readonly revoked: readonly { readonly digest: string; readonly at: Instant }[];
  /** The texts that templates have had, in the file or not, oldest first. */
  readonly versions: readonly { readonly name: string; readonly digest: string; readonly version: number }[];
  readonly senderLabels?: readonly SenderLabel[];
  /** A digest of each section of the file, as it was last read. */
  readonly file?: Readonly<Record<string, string>>;
  /** Never stored: it stands in for settings that cannot be read, and nothing may be saved over those. */
  readonly isDamaged?: true;
}

export const NOTHING_MANAGED: ManagedSettings = {
  key: [],
  template: [],
  sender: [],
  webhook: [],
  revoked: [],
  versions: [],
};

/** Of each kind, besides those in the file. */
export const MAX_MANAGED: Readonly<Record<CoreKind, number>> = {
  key: 1000,
  template: 1000,
  sender: 1000,
  webhook: 20,
};
const MAX_VERSIONS_KEPT = 5000;

export interface SettingsChange {
  readonly settings: ManagedSettings;
  /** Absent when there is nothing to tell. */
  readonly action?: DomainEvent<`action.${string}`>;
}

export class RefusedChange extends Error {
  constructor(
    readonly code: "not_found" | "managed_by_file" | "name_taken" | "too_many",
    detail: string,
  ) {
    super(detail);
  }
}

/** The managed settings, and the names that the file has. */
export interface SettingsState {
  readonly managed: ManagedSettings;
  readonly inFile: Readonly<Partial<Record<ItemKind, readonly string[]>>>;
}

export function findItem<Kind extends ItemKind>(
  { managed, inFile }: SettingsState,
  kind: Kind,
  name: string,
): Items[Kind] | undefined {
  const item = itemsOf(managed, kind).find((each) => each.name === name);
  if (!inFile[kind]?.includes(name)) return item;
  throw new RefusedChange("managed_by_file", `The ${kind} ${name} is in the settings file. Change it there.`);
}

export function requireItem<Kind extends ItemKind>(
  state: SettingsState,
  kind: Kind,
  name: string,
): Items[Kind] {
  const item = findItem(state, kind, name);
  if (!item) throw new RefusedChange("not_found", `There is no such ${kind}.`);
  return item;
}

/** Adds an item, or replaces the one with its name. `facts` go into the event, so they hold no secret or text. */
export function decidePut<Kind extends ItemKind>(
  state: SettingsState,
  kind: Kind,
  item: Items[Kind],
  facts: object,
  most: number = MAX_MANAGED[kind as CoreKind],
): SettingsChange {
  const { managed } = state;
  const earlier = findItem(state, kind, item.name);
  const items = itemsOf(managed, kind);
  if (JSON.stringify(earlier) === JSON.stringify(item)) return { settings: managed };
  if (!earlier && items.length >= most)
    throw new RefusedChange(
      "too_many",
      `A tenant may make ${most} ${kind}s through the API. Delete one first.`,
    );
  return {
    settings: {
      ...managed,
      [kind]: earlier ? items.map((each) => (each === earlier ? item : each)) : [...items, item],
    },
    action: {
      type: `action.${kind}_${earlier ? "changed" : "created"}`,
      data: { name: item.name, ...facts },
    },
  };
}

export function decideCreate<Kind extends ItemKind>(
  state: SettingsState,
  kind: Kind,
  item: Items[Kind],
  facts: object,
): SettingsChange {
  if (!findItem(state, kind, item.name)) return decidePut(state, kind, item, facts);
  throw new RefusedChange("name_taken", `There is a ${kind} named ${item.name} already.`);
}

export function decideRemove(
  state: SettingsState,
  kind: Exclude<ItemKind, "key">,
  name: string,
): SettingsChange {
  const item = requireItem(state, kind, name);
  const settings = { ...state.managed, [kind]: itemsOf(state.managed, kind).filter((each) => each !== item) };
  return { settings, action: { type: `action.${kind}_removed`, data: { name } } };
}

/** Revokes every key with this name. `fileDigests` are those of the file's. */
export function decideRevoke(
  { managed }: SettingsState,
  name: string,
  fileDigests: readonly string[],
  now: Instant,
): SettingsChange {
  const key = managed.key.filter((each) => each.name !== name);
  const fresh = fileDigests.filter((digest) => !managed.revoked.some((each) => each.digest === digest));
  if (key.length === managed.key.length && fresh.length === 0) {
    if (fileDigests.length > 0) return { settings: managed };
    throw new RefusedChange("not_found", "There is no such key.");
  }
  const revoked = [...managed.revoked, ...fresh.map((digest) => ({ digest, at: now }))];
  return { settings: { ...managed, key, revoked }, action: { type: "action.key_revoked", data: { name } } };
}

export function decidePutTemplate(
  state: SettingsState,
  template: Items["template"],
  digest: string,
): SettingsChange {
  const { name, body } = template;
  if (findItem(state, "template", name)?.body === body) return { settings: state.managed };
  const fault = braceFault(body);
  if (fault) throw new InvalidRequest("invalid_field", "body", `The text ${fault}.`);
  const managed = withVersion(state.managed, name, digest);
  return decidePut({ ...state, managed }, "template", template, {
    version: versionOf(managed, name, digest),
  });
}

/** Notes what the file has now. A template's text that is new gets a version. */
export function decideFileRead(
  before: ManagedSettings,
  file: Readonly<Record<string, string>>,
  templates: readonly { name: string; digest: string }[],
): SettingsChange {
  const changed = Object.keys(file).filter((section) => before.file?.[section] !== file[section]);
  if (changed.length === 0) return { settings: before };
  const unseen = templates.filter(({ name, digest }) => versionOf(before, name, digest) === undefined);
  const settings = unseen.reduce((managed, { name, digest }) => withVersion(managed, name, digest), {
    ...before,
    file,
  } as ManagedSettings);
  // A later release's new section is no change by a person.
  const known = changed.filter((section) => before.file?.[section]);
  return known.length > 0
    ? { settings, action: { type: "action.settings_reloaded", data: { changed: known } } }
    : { settings };
}

export function versionOf({ versions }: ManagedSettings, name: string, digest?: string): number | undefined {
  return versions.findLast((each) => each.name === name && (digest ?? each.digest) === each.digest)?.version;
}

function withVersion(managed: ManagedSettings, name: string, digest: string): ManagedSettings {
  const all = [...managed.versions, { name, digest, version: (versionOf(managed, name) ?? 0) + 1 }];
  if (all.length <= MAX_VERSIONS_KEPT) return { ...managed, versions: all };
  // What is let go is a text that a later one has replaced, or else the oldest.
  const latest = new Map(all.map((each) => [each.name, each]));
  const spare = Math.max(
    0,
    all.findIndex((each) => latest.get(each.name) !== each),
  );
  return { ...managed, versions: all.toSpliced(spare, 1) };
}

function itemsOf<Kind extends ItemKind>(managed: Partial<ItemLists>, kind: Kind): readonly Items[Kind][] {
  return (managed[kind] as readonly Items[Kind][] | undefined) ?? [];
}
