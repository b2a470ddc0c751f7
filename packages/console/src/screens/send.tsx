import { type MessageRequest, newIdempotencyKey, type Preview } from "@textrail/client";
import { DEFAULTS } from "@textrail/domain/defaults";
import { MessageSquareText } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { country, money } from "../lib/format.ts";
import { readAll, useLive } from "../lib/live.ts";
import { messageOf, useSession } from "../lib/session.ts";
import { Field, Select, useSubmit } from "../ui/controls.tsx";
import { Card, Facts, Screen } from "../ui/layout.tsx";
import { Callout } from "../ui/signals.tsx";
import { Empty } from "../ui/states.tsx";

const TYPING_PAUSE_MS = 300;
const FIRST_DRAFT: MessageRequest = { to: "", body: "This is a test from Textrail." };

function requestOf(form: FormData): MessageRequest {
  return { to: "", ...Object.fromEntries([...form].filter(([, value]) => value)) };
}

export function SendScreen(): VNode {
  const { api, href, identity } = useSession();
  const [draft, setDraft] = useState(FIRST_DRAFT);
  const senders = useLive("senders", (client) => readAll(client.listSenders()), 60_000).data ?? [];
  // One key for each draft, so that pressing Send again after a lost answer cannot text twice.
  const idempotencyKey = useMemo(newIdempotencyKey, [draft]);
  const { isBusy, problem, onSubmit } = useSubmit(async () => {
    const { id } = await api.sendMessage(draft, { idempotencyKey });
    location.assign(href("messages", id));
  });
  return (
    <Screen
      title="Send a test text"
      note={identity.mode === "live" && "It is a real message: it costs money, and obeys consent and limits."}
    >
      <div class="columns top">
        <form
          class="card"
          onSubmit={onSubmit}
          onInput={({ currentTarget }) => setDraft(requestOf(new FormData(currentTarget)))}
        >
          <Field label="To">
            <input name="to" type="tel" placeholder="+1 415 555 0123" autocomplete="off" required />
          </Field>
          <Field label="Text">
            <textarea name="body" rows={4} defaultValue={FIRST_DRAFT.body} required />
          </Field>
          <div class="columns">
            <Field label="From">
              <select name="from">
                <option value="">Best available sender</option>
                {senders.map(({ id, from }) => (
                  <option key={id} value={from}>
                    {id} ({from})
                  </option>
                ))}
              </select>
            </Field>
            <Field label="Priority">
              <Select
                name="priority"
                options={{ critical: "Critical", normal: "Normal", bulk: "Bulk" }}
                initial={DEFAULTS.message.priority}
              />
            </Field>
          </div>
          {problem && <Callout tone="bad" title={problem} />}
          <div class="actions">
            <button type="submit" class="primary" disabled={isBusy}>
              Send and follow
            </button>
          </div>
        </form>
        <Card title="Preview">
          <DraftPreview draft={draft} />
        </Card>
      </div>
    </Screen>
  );
}

function DraftPreview({ draft }: { draft: MessageRequest }): VNode {
  const { api } = useSession();
  const [preview, setPreview] = useState<Preview | string>("Enter a number and a text.");
  useEffect(() => {
    if (!draft.to) return undefined;
    const ended = new AbortController();
    const timer = setTimeout(async () => {
      const answer = await api.with({ signal: ended.signal }).previewMessage(draft).catch(messageOf);
      if (!ended.signal.aborted) setPreview(answer);
    }, TYPING_PAUSE_MS);
    return () => {
      ended.abort();
      clearTimeout(timer);
    };
  }, [api, draft]);

  if (typeof preview === "string") return <Empty icon={MessageSquareText} title={preview} />;
  return (
    <>
      <p class="bubble outgoing" dir="auto">
        {preview.body}
      </p>
      <Facts
        of={[
          ["To", `${preview.to}, ${country(preview.country)}`],
          ["Segments", preview.segments],
          [
            "Encoding",
            preview.encoding === "gsm7" ? "GSM-7" : `UCS-2, because of ${preview.ucs2_characters.join(" ")}`,
          ],
          ["Estimated cost", money(preview.estimated_cost)],
        ]}
      />
    </>
  );
}
