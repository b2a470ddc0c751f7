import type { Message } from "@textrail/client";
import type { VNode } from "preact";
import { Action } from "../../ui/controls.tsx";

/** What may still be done about a message. */
export function MessageActions({ message }: { message: Message }): VNode | null {
  const { id, status, search, next_attempt_at: nextAt } = message;
  if (status === "queued" || nextAt) {
    return (
      <Action
        label="Cancel message"
        scope="send"
        confirm={[
          "Cancel this message?",
          status === "queued" ? "It will not be sent." : "It will not be tried again.",
        ]}
        run={(api) => api.cancelMessage(id)}
        done="Canceled the message."
      />
    );
  }
  if (!search) return null;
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
        label="It arrived"
        confirm={[
          "Record that it arrived?",
          "It counts as delivered. It is not sent again, and no fallback follows.",
        ]}
        run={(api) => api.closeMessage(id, { outcome: "delivered" })}
        done="Recorded that the message arrived."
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
