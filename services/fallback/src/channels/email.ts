import { outgoingBody, SECOND } from "@textrail/domain";
import { credentialsIn, type EmailSettings, errorLabel } from "@textrail/runtime";
import type { SendMailOptions, Transporter } from "nodemailer";
import { type Channel, type Errand, errandId, type Report } from "./channel.ts";

const TIMEOUT_MS = 10 * SECOND;
/** As much as always fits the 75 characters of one encoded word. */
const WORD_OF_TEXT = /.{1,11}/gsu;
const NOT_AUTHORIZED = /^(530|5\d\d[ -]5\.7\.\d+)\b/;
const LOOPBACK = /^(localhost|127(\.\d+){3}|::1)$/;

export function emailChannel(settings: EmailSettings): Channel {
  let transporter: Transporter | undefined;
  return {
    name: "email",
    batchSize: 10,
    leaseMs: 3 * TIMEOUT_MS,
    async perform(errands) {
      transporter ??= (await import("nodemailer")).createTransport(smtpOptions(settings.url));
      const smtp = transporter;
      return Promise.all(
        errands.map((errand) =>
          smtp.sendMail(compose(errand, settings)).then(
            (): Report => ({ errand, outcome: { kind: "done" } }),
            (error: SmtpError) => failure(errand, error),
          ),
        ),
      );
    },
  };
}

function smtpOptions(address: string): object {
  const url = new URL(address);
  const host = url.hostname.replace(/^\[|\]$/g, "");
  const secure = url.protocol === "smtps:";
  const login = credentialsIn(url);
  return {
    host,
    port: Number(url.port) || (secure ? 465 : 587),
    secure,
    // A password never crosses a network in the clear.
    requireTLS: login !== null && !LOOPBACK.test(host),
    auth: login ? { user: login.user, pass: login.password } : undefined,
    dnsTimeout: TIMEOUT_MS,
    connectionTimeout: TIMEOUT_MS,
    greetingTimeout: TIMEOUT_MS,
    socketTimeout: 2 * TIMEOUT_MS,
  };
}

function compose(errand: Errand, settings: EmailSettings): SendMailOptions {
  const step = errand.content.fallback?.[errand.step - 1];
  if (step?.channel !== "email") throw new Error(`Step ${errand.step} of ${errand.message.id} is no e-mail`);
  return {
    messageId: `<${errandId(errand)}@${settings.from.split("@").at(-1)}>`,
    from: { name: settings.from_name ?? "", address: settings.from },
    to: { name: "", address: step.to },
    subject: asHeaderText(step.subject ?? settings.subject),
    text: outgoingBody(errand.content, false),
    // Asks out-of-office robots not to answer.
    headers: { "Auto-Submitted": "auto-generated" },
  };
}

/** Mail readers decode whatever looks like an encoded word, and nodemailer leaves plain ASCII as it is. */
function asHeaderText(text: string): string {
  if (!text.includes("=?")) return text;
  const pieces = text.replace(/\p{Cc}+/gu, " ").match(WORD_OF_TEXT) ?? [];
  return pieces.map((piece) => `=?UTF-8?B?${Buffer.from(piece).toString("base64")}?=`).join(" ");
}

interface SmtpError extends Error {
  readonly command?: string;
  readonly response?: string;
  readonly responseCode?: number;
}

/** Only a verdict on this mail is final. A refused login, sender or relay is the operator's to mend. */
export function isVerdict({ command, response = "", responseCode = 0 }: SmtpError): boolean {
  return (
    responseCode >= 500 && (command === "RCPT TO" || command === "DATA") && !NOT_AUTHORIZED.test(response)
  );
}

function failure(errand: Errand, error: SmtpError): Report {
  return {
    errand,
    outcome: isVerdict(error)
      ? { kind: "refused", cause: "rejected" }
      : { kind: "retry", cause: "unavailable" },
    error: `${errorLabel(error)} ${error.responseCode || ""}`.trim(),
  };
}
