// Compiled and run in a folder that has the installed package and nothing else.
import { type Message, Textrail, TextrailError } from "textrail";
import * as client from "textrail/client";
import { type ReceivedText, startTextrail } from "textrail/testing";

export async function deliver(url: string, key: string): Promise<Message> {
  if (client.Textrail !== Textrail) throw new Error("textrail and textrail/client differ");
  const textrail = new Textrail({ url, key });
  const refusal = await textrail.sendMessage({ to: "12", body: "Hello" }).catch((error: unknown) => error);
  if (!(refusal instanceof TextrailError) || refusal.problem?.field !== "to")
    throw new Error("A bad number was not refused");
  const { id } = await textrail.sendMessage({ to: "+14155550123", body: "From the client" });
  for (;;) {
    for await (const message of textrail.listMessages({ status: "delivered" })) {
      if (message.id === id) return message;
    }
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
}

export async function deliverInTest(): Promise<ReceivedText[]> {
  const { url, key, textsTo, reply, close } = await startTextrail();
  try {
    await new Textrail({ url, key }).sendMessage({ to: "+14155550125", body: "From a test" });
    const texts = await textsTo("+14155550125");
    // @ts-expect-error: a text has a body, and no such field
    texts[0]?.text;
    await reply("+14155550125", "Thanks");
    return texts;
  } finally {
    await close();
  }
}

/** Fails to compile if the types have decayed to `any`. */
export function misuse(textrail: client.Textrail, message: client.Message): void {
  // @ts-expect-error: there is no such priority
  textrail.sendMessage({ to: "", priority: "urgent" });
  // @ts-expect-error: an e-mail step needs an address
  textrail.sendMessage({ to: "", fallback: [{ channel: "email" }] });
  // @ts-expect-error: the reason may be null
  message.reason.code;
}
