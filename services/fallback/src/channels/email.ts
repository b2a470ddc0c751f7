import { outgoingBody, SECOND } from "@textrail/domain";
import { credentialsIn, errorLabel, hostOf } from "@textrail/runtime";
import type { EmailSettings } from "@textrail/settings";
import type { SendMailOptions, Transporter } from "nodemailer";
import { type Channel, type StartedStep, type StepResult, stepId } from "./channel.ts";

const TIMEOUT_MS = 10 * SECOND;
/** As much as always fits the 75 characters of one encoded word. */
const WORD_OF_TEXT = /.{1,11}/gsu;
/** Statuses by RFC 3463, and RFC 7505 for 5.1.10. */
const ENHANCED_STATUS = /^\d{3}[ -]#?(5\.\d{1,3}\.\d{1,3})\b/;
const TOO_LARGE = ["5.2.3", "5.3.4"];
const BAD_RECIPIENT = ["5.1.0", "5.1.1", "5.1.2", "5.1.3", "5.1.4", "5.1.6", "5.1.10", "5.2.1", "5.2.2"];
const ABOUT_US = /sender|\bfrom\b|relay(?! recipient)|authenti|not verified|unverified|(block|black)list/i;
const LOOPBACK = /^(localhost|127(\.\d+){3}|::1)$/;

export function emailChannel(settings: EmailSettings): Channel {
  let transporter: Transporter | undefined;
  return {
    name: "email",
    batchSize: 10,
    leaseMs: 3 * TIMEOUT_MS,
    async perform(steps) {
      transporter ??= (await import("nodemailer")).createTransport(smtpOptions(settings.url));
      const smtp = transporter;
      return Promise.all(
        steps.map((started) =>
          smtp.sendMail(compose(started, settings)).then(
            (): StepResult => ({ started, outcome: { kind: "done" } }),
            (error: SmtpError) => failure(started, error),
          ),
        ),
      );
    },
  };
}

function smtpOptions(address: string): object {
  const url = new URL(address);
  const host = hostOf(url);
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

function compose(started: StartedStep, settings: EmailSettings): SendMailOptions {
  const step = started.content.fallback?.[started.step - 1];
  if (step?.channel !== "email")
    throw new Error(`Step ${started.step} of ${started.message.id} is no e-mail`);
  return {
    messageId: `<${stepId(started)}@${settings.from.split("@").at(-1)}>`,
    from: { name: settings.from_name ?? "", address: settings.from },
    to: { name: "", address: step.to },
    subject: asHeaderText(step.subject ?? settings.subject),
    text: outgoingBody(started.content, false),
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

/**
 * Only a refused recipient or size is final. All else is the operator's to mend: a server may put off refusing our
 * login, our own address or the relay until the recipient is named, or until it has the whole mail.
 */
export function isVerdict({ command, response = "", responseCode = 0 }: SmtpError): boolean {
  if (responseCode < 500) return false;
  const status = ENHANCED_STATUS.exec(response)?.[1];
  if (status ? TOO_LARGE.includes(status) : responseCode === 552) return true;
  if (ABOUT_US.test(response.replace(/\S*@\S*/g, ""))) return false;
  if (status && status !== "5.0.0" && status !== "5.5.0") return BAD_RECIPIENT.includes(status);
  return command === "RCPT TO" && [501, 550, 551, 553].includes(responseCode);
}

function failure(started: StartedStep, error: SmtpError): StepResult {
  return {
    started,
    outcome: isVerdict(error)
      ? { kind: "refused", cause: "rejected" }
      : { kind: "retry", cause: "unavailable" },
    error: `${errorLabel(error)} ${error.responseCode || ""}`.trim(),
  };
}
