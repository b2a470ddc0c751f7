import {
  type Draft,
  draftMessage,
  findTemplate,
  type Instant,
  InvalidRequest,
  type Template,
  type TenantPolicy,
  templateVariables,
} from "@textrail/domain";
import type { Verification } from "./state.ts";

export const LOCALES = ["en", "es", "fr"] as const;

type Locale = (typeof LOCALES)[number];

/** Phones look for the word "code" in the sentence that has the digits. */
const TEXTS: Readonly<Record<Locale, (code: string) => string>> = {
  en: (code) => `Your verification code is ${code}.`,
  es: (code) => `Tu código de verificación es ${code}.`,
  fr: (code) => `Votre code de vérification est ${code}.`,
};

/** With this as a text's last line, browsers offer the code only to that site. A second host is a frame's. */
const SITE_LINE = /(?:^|\s)@[\w.-]+ #\{\{\s*code\s*\}\}(?: [@%][\w.-]+)?/g;

export interface CodeRequest {
  readonly to: string;
  readonly channel: Verification["channel"];
  readonly template?: string | undefined;
  readonly locale?: Locale | undefined;
}

interface Wording {
  readonly name?: string | undefined;
  readonly domain?: string | undefined;
  readonly locale: Locale;
}

type CodePolicy = TenantPolicy & { readonly verifications: Wording };

/** The message that carries a code. Throws {@link InvalidRequest}. */
export function draftCode(
  request: CodeRequest,
  { code, expiresAt }: { code: string; expiresAt: Instant },
  policy: CodePolicy,
  now: Instant,
): Draft {
  const { to, template } = request;
  const isCall = request.channel === "voice";
  if (isCall && !policy.fallback.voice)
    throw new InvalidRequest(
      "fallback_not_configured",
      "channel",
      "Calls need fallback.voice in the tenant's settings.",
    );

  const templates = template === undefined ? {} : { [template]: codeTemplate(template, isCall, policy) };
  const words =
    template === undefined
      ? { body: usualText(request, code, policy.verifications) }
      : { template, variables: { code } };
  // The tenant's own fallback is left out: it would hand the code to a queue or to someone else's mailbox.
  const fallback = isCall ? [{ channel: "voice" } as const] : [];
  const options = {
    priority: "critical",
    sensitive: true,
    replaces: "textrail:verification",
    on_unknown: "hold",
    fallback,
  } as const;
  const { facts, content } = draftMessage(
    { to, ...words, ...options },
    { ...policy, templates },
    now,
    isCall,
  );
  return { facts: { ...facts, expiresAt }, content };
}

/** The tenant's template with the site's line once, at its end. A call has no use for that line. */
function codeTemplate(name: string, isCall: boolean, policy: CodePolicy): Template {
  const template = findTemplate(name, policy);
  if (templateVariables(template.body).join() !== "code")
    throw new InvalidRequest(
      "invalid_field",
      "template",
      "The template must have {{code}}, and no other variable.",
    );
  const { domain } = policy.verifications;
  const words = template.body.replace(SITE_LINE, "").trim();
  if (isCall) return { ...template, body: templateVariables(words).length > 0 ? words : `${words} {{code}}` };
  if (!domain) return template;
  const line = template.body.match(SITE_LINE)?.at(-1)?.trim() ?? siteLine(domain, "{{code}}");
  const isInPlace = template.body === `${words}\n${line}`;
  return isInPlace ? template : { ...template, body: `${words}\n\n${line}`.trimStart() };
}

function siteLine(domain: string, code: string): string {
  return `@${domain} #${code}`;
}

function usualText({ channel, locale }: CodeRequest, code: string, wording: Wording): string {
  // Calls have an English voice.
  const sentence = TEXTS[channel === "voice" ? "en" : (locale ?? wording.locale)](code);
  const text = wording.name ? `${wording.name}: ${sentence}` : sentence;
  return wording.domain && channel === "sms" ? `${text}\n\n${siteLine(wording.domain, code)}` : text;
}
