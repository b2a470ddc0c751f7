import { type Draft, draftMessage, findTemplate, InvalidRequest } from "../message/draft.ts";
import type { TenantPolicy } from "../policy.ts";
import { templateVariables } from "../text/template.ts";
import type { Instant } from "../time.ts";
import type { Verification } from "./state.ts";

export const LOCALES = ["en", "es", "fr"] as const;

type Locale = (typeof LOCALES)[number];

/** Phones look for the word "code" in the sentence that has the digits. */
const TEXTS: Readonly<Record<Locale, (code: string) => string>> = {
  en: (code) => `Your verification code is ${code}.`,
  es: (code) => `Tu código de verificación es ${code}.`,
  fr: (code) => `Votre code de vérification est ${code}.`,
};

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

/** The message that carries a code. Throws {@link InvalidRequest}. */
export function draftCode(
  request: CodeRequest,
  { code, expiresAt }: { code: string; expiresAt: Instant },
  policy: TenantPolicy & { readonly verifications: Wording },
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
  if (template !== undefined && templateVariables(findTemplate(template, policy).body).join() !== "code")
    throw new InvalidRequest(
      "invalid_field",
      "template",
      "The template must have {{code}}, and no other variable.",
    );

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
  const { facts, content } = draftMessage({ to, ...words, ...options }, policy, now, isCall);
  return { facts: { ...facts, expiresAt }, content };
}

function usualText({ channel, locale }: CodeRequest, code: string, wording: Wording): string {
  // Calls have an English voice.
  const sentence = TEXTS[channel === "voice" ? "en" : (locale ?? wording.locale)](code);
  const text = wording.name ? `${wording.name}: ${sentence}` : sentence;
  // With this last line, browsers offer the code only to that site.
  return wording.domain && channel === "sms" ? `${text}\n\n@${wording.domain} #${code}` : text;
}
