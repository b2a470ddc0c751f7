import { setTimeout as sleep } from "node:timers/promises";
import type { Message, Textrail } from "@textrail/client";
import { isFinal, SECOND } from "@textrail/domain";
import { EXIT_NO_OUTCOME, EXIT_NOT_DELIVERED, POLL_MS, withApi } from "../api.ts";
import type { ApiOptions } from "../api-options.ts";
import { describeMessage } from "../describe-message.ts";
import { type MessageOptions, messageFields } from "../message-options.ts";
import { print, printLines } from "../terminal.ts";

export interface SendOptions extends ApiOptions, MessageOptions {
  readonly variable?: [string, string][];
  readonly idempotencyKey?: string;
  readonly wait?: boolean;
  readonly waitSeconds?: number;
}

const DEFAULT_WAIT_SECONDS = 60;

export function send(to: string, body: string | undefined, options: SendOptions): Promise<void> {
  return withApi(options, async (api) => {
    const variables = options.variable && Object.fromEntries(options.variable);
    let message = await api.sendMessage({ to, body, variables, ...messageFields(options) }, options);
    const waitSeconds = options.waitSeconds ?? (options.wait ? DEFAULT_WAIT_SECONDS : null);
    if (waitSeconds !== null) {
      message = await waitForOutcome(api, message, waitSeconds);
      if (!isFinal(message.status)) process.exitCode = EXIT_NO_OUTCOME;
      else if (message.status !== "delivered") process.exitCode = EXIT_NOT_DELIVERED;
    }
    print(message, describeMessage(message), options);
  });
}

/** The message as it was last seen. It is accepted, so a failure to follow it must not hide its id. */
async function waitForOutcome(api: Textrail, accepted: Message, seconds: number): Promise<Message> {
  const giveUpAt = Date.now() + seconds * SECOND;
  let message = accepted;
  try {
    while (!isFinal(message.status)) {
      if (Date.now() >= giveUpAt) throw new Error(`It has no outcome after ${seconds} seconds.`);
      await sleep(POLL_MS);
      message = await api.getMessage(message.id);
    }
  } catch (error) {
    printLines([`The message was accepted. ${(error as Error).message}`], console.error);
  }
  return message;
}
