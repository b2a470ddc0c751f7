import { isGsm } from "@textrail/domain";
import type { HttpRequest } from "../transport.ts";
import type { SendSettings } from "./settings.ts";
import { fill, fillText, forUnicode, type Values } from "./template.ts";

/** The request for one text, with each value encoded for its place. */
export function buildRequest(settings: SendSettings, values: Values): HttpRequest {
  const send = isGsm(String(values.body)) ? settings : forUnicode(settings);
  const { origin, target } = splitUrl(send.url);
  const query = encodeFields(fill(send.query, values));
  const joint = query && (target.includes("?") ? "&" : "?");
  const [type, body] = bodyOf(send, values) ?? [];
  const credentials = send.basic_auth && `${send.basic_auth.username}:${send.basic_auth.password}`;
  const own = entriesOf(fill(send.headers, values)).map(([name, value]) => [name.toLowerCase(), value]);
  return {
    method: send.method,
    url: origin + fillText(target, values, encodeURIComponent) + joint + query,
    headers: {
      "user-agent": "Textrail",
      ...(type && { "content-type": type }),
      ...(credentials && { authorization: `Basic ${Buffer.from(credentials).toString("base64")}` }),
      ...Object.fromEntries(own),
    },
    body: body ?? null,
  };
}

/** Not by `URL`, which would encode the placeholders' braces. */
export function splitUrl(url: string): { readonly origin: string; readonly target: string } {
  const target = url.trim().replace(/^[^/]*\/\/[^/?]*\/?/, "/");
  return { origin: new URL(url).origin, target: target.replace(/\{\{[^{}]*\}\}|[^!-~]+/gu, encodeLiteral) };
}

function encodeLiteral(part: string): string {
  return part.startsWith("{{") ? part : encodeURIComponent(part.toWellFormed());
}

function bodyOf({ json, form }: SendSettings, values: Values): [type: string, body: string] | undefined {
  if (json) return ["application/json", JSON.stringify(fill(json, values))];
  return form && ["application/x-www-form-urlencoded", encodeFields(fill(form, values))];
}

function entriesOf(fields: unknown): [string, string][] {
  return Object.entries(fields ?? {}).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, String(value)]],
  );
}

/** A space is %20, which every server reads, and not a plus, which some do not. */
function encodeFields(fields: unknown): string {
  return entriesOf(fields)
    .map((pair) => pair.map((part) => encodeURIComponent(part.toWellFormed())).join("="))
    .join("&");
}
