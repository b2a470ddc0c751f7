// Compiled and run in a folder that has the client's own package and nothing else.
import { type Message, Textrail } from "@textrail/client";

export async function deliver(url: string, key: string): Promise<Message> {
  const textrail = new Textrail({ url, key });
  let message = await textrail.sendMessage({ to: "+14155550126", body: "From the lone client" });
  // @ts-expect-error: there is no such status
  message.status === "arrived";
  while (message.status !== "delivered") message = await textrail.getMessage(message.id);
  return message;
}
