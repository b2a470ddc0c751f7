import type { Key, KeyRequest, Template } from "@textrail/client";
import { collect, withApi } from "../api.ts";
import type { ApiOptions } from "../api-options.ts";
import { columns, print } from "../terminal.ts";

export function listKeys(options: ApiOptions): Promise<void> {
  return withApi(options, async (api) => {
    const keys = await collect(api.listKeys());
    print(keys, describeKeys(keys), options);
  });
}

export function createKey(request: KeyRequest, options: ApiOptions): Promise<void> {
  return withApi(options, async (api) => {
    const made = await api.createKey(request);
    print(made, [made.key], options);
    // On standard error, so that a script can take the key alone.
    if (!options.json) console.error("Keep this key now. It cannot be shown again.");
  });
}

export function expireKey(name: string, time: string, options: ApiOptions): Promise<void> {
  return withApi(options, async (api) => {
    const key = await api.updateKey(name, { expires_at: time === "never" ? null : time });
    print(key, describeKeys([key]), options);
  });
}

export function revokeKey(name: string, options: ApiOptions): Promise<void> {
  return withApi(options, async (api) => {
    await api.revokeKey(name);
    print({ name, status: "revoked" }, [`Revoked ${name}.`], options);
  });
}

export function listTemplates(options: ApiOptions): Promise<void> {
  return withApi(options, async (api) => {
    const templates = await collect(api.listTemplates());
    print(templates, describeTemplates(templates), options);
  });
}

export function putTemplate(name: string, body: string, options: ApiOptions): Promise<void> {
  return withApi(options, async (api) => {
    const template = await api.putTemplate(name, { body });
    print(template, describeTemplates([template]), options);
  });
}

export function deleteTemplate(name: string, options: ApiOptions): Promise<void> {
  return withApi(options, async (api) => {
    await api.deleteTemplate(name);
    print({ name, deleted: true }, [`Deleted ${name}.`], options);
  });
}

function describeKeys(keys: readonly Key[]): string[] {
  const rows = keys.map(({ name, status, mode, scopes, source, expires_at }) => [
    name,
    status,
    mode,
    scopes.join(","),
    source,
    expires_at ?? "never",
  ]);
  return columns([["NAME", "STATUS", "MODE", "SCOPES", "SOURCE", "EXPIRES"], ...rows]);
}

function describeTemplates(templates: readonly Template[]): string[] {
  const rows = templates.map(({ name, version, source, body }) => [name, String(version), source, body]);
  return columns([["NAME", "VERSION", "SOURCE", "BODY"], ...rows]);
}
