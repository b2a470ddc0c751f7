import { newIdempotencyKey } from "@textrail/client";
import type { CampaignPreview } from "@textrail/schemas";
import { ListChecks } from "lucide-preact";
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { count, duration, money, plural, words } from "../../lib/format.ts";
import { useSession } from "../../lib/session.ts";
import { Action, Field, useSubmit } from "../../ui/controls.tsx";
import { Card, Facts } from "../../ui/layout.tsx";
import { Callout } from "../../ui/signals.tsx";
import { Empty } from "../../ui/states.tsx";
import { FileField } from "./file-field.tsx";

const CREATE = { method: "POST", path: "/v1/campaigns" } as const;
const SHOWN_REJECTIONS = 5;

/** What was checked is what is sent, and only once. */
interface DryRun {
  readonly body: FormData;
  readonly idempotencyKey: string;
  readonly preview: CampaignPreview;
}

export function CampaignForm(): VNode {
  const { api } = useSession();
  const form = useRef<HTMLFormElement>(null);
  const [dryRun, setDryRun] = useState<DryRun>();
  const { isBusy, problem, onSubmit } = useSubmit(async (body) => {
    const preview = await api.request<CampaignPreview>({ ...CREATE, query: { dry_run: true }, body });
    setDryRun({ body, preview, idempotencyKey: newIdempotencyKey() });
  });

  function finish(): void {
    form.current?.reset();
    setDryRun(undefined);
  }

  return (
    <div class="columns top">
      <form ref={form} class="card" onSubmit={onSubmit} onInput={() => setDryRun(undefined)} inert={isBusy}>
        <FileField hint="Everyone in the file gets one text, at bulk priority." />
        <Field label="Text" hint="{{name}} is filled in from the column with that heading.">
          <textarea name="body" rows={3} required />
        </Field>
        <Field label="Category">
          <select name="category">
            <option value="marketing">Marketing: waits for quiet hours to end</option>
            <option value="transactional">Transactional</option>
          </select>
        </Field>
        {problem && <Callout tone="bad" title={problem} />}
        <div class="actions">
          <button type="submit" class={dryRun ? undefined : "primary"}>
            {isBusy ? "Checking…" : "Check the file"}
          </button>
        </div>
      </form>
      <Card title="Dry run">
        {dryRun ? (
          <Findings dryRun={dryRun} onSent={finish} />
        ) : (
          <Empty icon={ListChecks} title="Nothing is sent until you have seen this" />
        )}
      </Card>
    </div>
  );
}

function Findings({ dryRun: { preview, ...request }, onSent }: { dryRun: DryRun; onSent(): void }): VNode {
  const people = plural(preview.recipients, "recipient");
  const cost = money(preview.estimated_cost);
  return (
    <>
      {preview.samples[0] && (
        <p class="bubble outgoing" dir="auto">
          {preview.samples[0].body}
        </p>
      )}
      <Facts
        of={[
          ["Recipients", count(preview.recipients)],
          [
            "Estimate",
            `${cost}, ${plural(preview.segments, "segment")}, ${duration(preview.estimated_seconds)}`,
          ],
          ["Wait for quiet hours", preview.deferred > 0 && count(preview.deferred)],
          ...Object.entries(preview.suppressed).map(
            ([code, amount]) => [words(code), count(amount)] as const,
          ),
          ["Duplicates", preview.duplicates > 0 && count(preview.duplicates)],
          ["Rejected rows", count(preview.rows.rejected)],
          ...preview.rejections
            .slice(0, SHOWN_REJECTIONS)
            .map(({ line, value, cause }) => [`Line ${line}: ${value}`, cause] as const),
        ]}
      />
      {preview.recipients > 0 && (
        <div class="actions">
          <Action
            label={`Send to ${people}`}
            scope="send"
            isPrimary
            confirm={[
              `Text ${people}?`,
              `It will cost about ${cost}. Texts that have left cannot be called back.`,
            ]}
            run={(api) => api.request({ ...CREATE, ...request }).then(onSent)}
            done="The campaign has started."
          />
        </div>
      )}
    </>
  );
}
