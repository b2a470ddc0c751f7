import { buildRequest, splitUrl } from "./request.ts";
import type { SendSettings } from "./settings.ts";
import { hasPlaceholder, mapStrings, type Values } from "./template.ts";

export const MASK = "****";

const SECRET_NAME = /key|token|secret|pass|auth|sig|hash|cred|cookie|^(?:p|pw|pwd|pin)$/i;
const OPEN_HEADER = /^(?:accept|content-type|user-agent)$/i;
/** What a key looks like where it has no name, as in a URL's path. */
const LIKE_A_KEY = /(?=[\w-]*\d)[\w-]{20,}/g;

/** The settings are masked before the request is built, so no encoding can hide a secret from the mask. */
export function showRequest(send: SendSettings, values: Values, secrets: readonly string[]): string[] {
  const { method, url, headers, body } = buildRequest(masked(send, secrets), values);
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}`);
  return [`${method} ${url}`, ...lines, ...(body === null ? [] : ["", body])];
}

function masked({ basic_auth, ...send }: SendSettings, secrets: readonly string[]): SendSettings {
  const { origin, target } = splitUrl(send.url);
  // A variable may hold the whole URL, and the host is worth seeing.
  const hidden = secrets
    .map((secret) => (secret.startsWith(origin) ? secret.slice(origin.length + 1) : secret))
    .flatMap((secret) => (secret ? [secret, encodeURI(secret.toWellFormed())] : []))
    .sort((first, second) => second.length - first.length);
  const hideWithin = (text: string): string =>
    text
      .split(/(\{\{.*?\}\})/)
      .map((part, index) =>
        index % 2 === 1
          ? part
          : hidden.reduce((rest, secret) => rest.replaceAll(secret, MASK), part).replace(LIKE_A_KEY, MASK),
      )
      .join("");
  const hide = (text: string, isSecret: boolean): string =>
    isSecret && !hasPlaceholder(text) ? text.replace(/^(Basic |Bearer )?.*/s, `$1${MASK}`) : hideWithin(text);
  const byName = (text: string, name: string): string => hide(text, SECRET_NAME.test(name));
  const shown = hideWithin(target.slice(1)).replace(
    /([^?&=]+)=([^&]*)/g,
    (_pair, name: string, value: string) => `${name}=${byName(value, name)}`,
  );
  const { query, form, json, unicode } = send;
  const headers = { ...(basic_auth && { authorization: "Basic " }), ...send.headers };
  return {
    ...send,
    ...(mapStrings(withSecretNumbersAsText({ query, form, json, unicode }), byName) as object),
    url: `${origin}/${shown}`,
    headers: mapStrings(headers, (text, name) =>
      hide(text, !OPEN_HEADER.test(name)),
    ) as SendSettings["headers"],
  };
}

/** YAML reads `pin: 1234` as a number. */
function withSecretNumbersAsText(fields: object): unknown {
  return JSON.parse(JSON.stringify(fields), (name, value: unknown) =>
    typeof value === "number" && SECRET_NAME.test(name) ? MASK : value,
  );
}
