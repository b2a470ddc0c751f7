import { randomUUID } from "node:crypto";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import PostalMime from "postal-mime";
import { SMTPServer, type SMTPServerDataStream, type SMTPServerSession } from "smtp-server";
import type { Network } from "./network.ts";

const MAX_MAIL_BYTES = 1024 * 1024;

export interface Mailbox {
  readonly port: number;
  close(): Promise<void>;
}

/** An SMTP server without TLS that takes any login, or none, and relays nothing. */
export async function openMailbox(network: Network, host: string, port: number): Promise<Mailbox> {
  const smtp = new SMTPServer({
    size: MAX_MAIL_BYTES,
    authOptional: true,
    allowInsecureAuth: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 1,
    onAuth: ({ username }, _session, done) => done(null, { user: username }),
    onData: (stream, session, done) => receive(network, stream, session).then(() => done(), done),
  });
  // A client that drops its connection is reported here, and concerns nobody else.
  smtp.on("error", () => {});
  await once(smtp.listen(port, host), "listening");
  return {
    port: (smtp.server.address() as AddressInfo).port,
    close: () => new Promise((resolve) => smtp.close(resolve)),
  };
}

async function receive(
  network: Network,
  stream: SMTPServerDataStream,
  { envelope }: SMTPServerSession,
): Promise<void> {
  const chunks: Buffer[] = [];
  for await (const chunk of stream) if (!stream.sizeExceeded) chunks.push(chunk);
  if (stream.sizeExceeded) throw refusal(552, `The mail is over ${MAX_MAIL_BYTES} bytes.`);
  const raw = Buffer.concat(chunks);
  const { subject = "", text = "" } = await PostalMime.parse(raw);
  const from = envelope.mailFrom ? envelope.mailFrom.address : "";
  const content = { from, subject, text: text.replace(/\r?\n$/, ""), raw: raw.toString() };
  const mails = envelope.rcptTo.map(({ address }) => ({ ...content, id: randomUUID(), to: address }));
  const code = mails.map((mail) => network.mailBehaviour?.(mail)?.refuse).find(Boolean);
  if (code) throw refusal(code, code === 550 ? "5.1.1 No such mailbox" : "Simulated refusal");
  for (const mail of mails) {
    network.mails.add(mail);
    network.conversations.addMail(mail);
  }
}

function refusal(responseCode: number, message: string): Error {
  return Object.assign(new Error(message), { responseCode });
}
