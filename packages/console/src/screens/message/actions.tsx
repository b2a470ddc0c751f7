import type { Message } from "@textrail/client";
import type { VNode } from "preact";
import { Action } from "../../ui/controls.tsx";

/** What may still be done about a message. */
export function MessageActions({ message }: { message: Message }): VNode | null {
  const { id, status, attempts, next_attempt_at: nextAt, reason } = message;
  if (status === "queued") {
    return (
      <Action
        label="Cancel message"
        scope="send"
        confirm={["Cancel this message?", "It will not be sent."]}
        run={(api) => api.cancelMessage(id)}
        done="Canceled the message."
      />
    );
  }
  if (attempts.at(-1)?.status !== "unknown" || nextAt || reason || status === "delivered") return null;
  return (
    <div class="actions">
      <Action
        label="Resend"
        confirm={[
          "Send it again?",
          "If the provider did take the first attempt, the person gets the text twice.",
        ]}
        run={(api) => api.resendMessage(id)}
        done="The message is queued again."
      />
      <Action
        label="Close"
        confirm={["Close it as failed?", "It is not sent again, and its fallback starts if it has one."]}
        run={(api) => api.closeMessage(id)}
        done="Closed the message as failed."
      />
    </div>
  );
}
