import type { Message, SettleRequest } from "@textrail/client";
import type { VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { plural } from "../../lib/format.ts";
import { messageOf, useSession } from "../../lib/session.ts";
import { Field, useSubmit } from "../../ui/controls.tsx";
import { DialogButton } from "../../ui/form-dialog.tsx";
import { Callout } from "../../ui/signals.tsx";
import { SEARCH_RESULTS } from "../message/wording.ts";

type Action = SettleRequest["action"];
type Search = NonNullable<Message["search"]>;

const ACTIONS: Record<Action, Record<"label" | "verb" | "done" | "consequence", string>> = {
  resend: {
    label: "Resend all",
    verb: "Resend",
    done: "Queued again",
    consequence: "Wherever the provider did take the first attempt, the person gets the text twice.",
  },
  fallback: {
    label: "Fall back for all",
    verb: "Fall back for",
    done: "Fallback started",
    consequence:
      "Each that has a fallback starts it now. They stay in this list until a receipt comes, or you close them.",
  },
  close: {
    label: "Close all",
    verb: "Close",
    done: "Closed as failed",
    consequence: "They count as failed and are not sent again. Each that has a fallback starts it.",
  },
};

/** Decides about many unknown messages at once. */
export function SettleAll(): VNode {
  return (
    <div class="actions">
      {(Object.keys(ACTIONS) as Action[]).map((action) => (
        <DialogButton
          key={action}
          label={ACTIONS[action].label}
          title={`${ACTIONS[action].verb} unknown messages?`}
        >
          {(close) => <Confirmation action={action} close={close} />}
        </DialogButton>
      ))}
    </div>
  );
}

function Confirmation({ action, close }: { action: Action; close(): void }): VNode {
  const { api, report } = useSession();
  const { verb, done, consequence } = ACTIONS[action];
  const [search, setSearch] = useState<Search>();
  const [dryRun, setDryRun] = useState<{
    search: Search | undefined;
    count?: number;
    until?: string;
    problem?: string;
  }>();
  const asked = useRef(search);
  asked.current = search;
  // Counted once, and not live: the number must not change under the hand that confirms it.
  useEffect(() => {
    api
      .settleMessages({ action, search, dry_run: true })
      .catch((error: unknown) => ({ problem: messageOf(error) }))
      .then((answer) => asked.current === search && setDryRun({ search, ...answer }));
  }, [api, action, search]);
  const counted = dryRun?.search === search ? dryRun : undefined;

  const submission = useSubmit(async () => {
    if (!counted?.count) return;
    const { count } = await api.settleMessages({ action, search, until: counted.until });
    const rest = counted.count - count;
    report(`${done}: ${plural(count, "message")}.${rest > 0 ? ` ${rest} had been settled meanwhile.` : ""}`);
    close();
  });
  const problem = counted?.problem ?? submission.problem;
  const amount = counted?.count === undefined ? null : plural(counted.count, "message");
  return (
    <form class="stack roomy" onSubmit={submission.onSubmit}>
      <Field label="What the search found">
        <select
          onChange={({ currentTarget }) =>
            setSearch((currentTarget.value || undefined) as Search | undefined)
          }
        >
          <option value="">Anything</option>
          {Object.entries(SEARCH_RESULTS).map(([value, { label }]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      </Field>
      <div role="status">
        <strong>{amount ? `This applies to ${amount}.` : !problem && "Counting…"}</strong>{" "}
        <span class="muted">{consequence}</span>
      </div>
      {problem && <Callout tone="bad" title={problem} />}
      <div class="actions">
        <button type="button" onClick={close}>
          Go back
        </button>
        <button type="submit" class="primary" disabled={!counted?.count || submission.isBusy}>
          {verb} {amount}
        </button>
      </div>
    </form>
  );
}
