import type { CampaignPreview, CampaignRequest } from "@textrail/client";
import { DEFAULTS } from "@textrail/domain/defaults";
import type { VNode } from "preact";
import { count, duration, money, plural, words } from "../../lib/format.ts";
import { useSession } from "../../lib/session.ts";
import { Action, Field, Select } from "../../ui/controls.tsx";
import { type DryRun, ROW_CHOICES, RowFacts, UploadForm } from "./upload-form.tsx";
import { reminderOf } from "./warnings.tsx";

export function CampaignForm(): VNode {
  const { api } = useSession();
  return (
    <UploadForm
      hint="Everyone in the file gets one text, at bulk priority."
      check={(file, fields: CampaignRequest) => api.previewCampaign(file, fields)}
      findings={findings}
      hiddenRows={<Select name="hidden_rows" options={ROW_CHOICES} initial={DEFAULTS.campaign.hidden_rows} />}
      rowOptions={
        <>
          <Field label="Rows marked as unsubscribed">
            <Select
              name="unsubscribed_rows"
              options={ROW_CHOICES}
              initial={DEFAULTS.campaign.unsubscribed_rows}
            />
          </Field>
          <Field label="A number's further rows">
            <Select
              name="duplicates"
              options={{ skip: "Leave them out", send_different: "Send those that differ" }}
              initial={DEFAULTS.campaign.duplicates}
            />
          </Field>
        </>
      }
    >
      <Field label="Text" hint="{{name}} is filled in from the column with that heading.">
        <textarea name="body" rows={3} required />
      </Field>
      <Field
        label="Category"
        hint="Choose marketing for offers and promotions, so that quiet hours and opt-in rules apply."
      >
        <Select
          name="category"
          options={{ transactional: "Transactional", marketing: "Marketing: waits for quiet hours to end" }}
          initial={DEFAULTS.message.category}
        />
      </Field>
    </UploadForm>
  );
}

function findings({
  file,
  fields,
  preview,
  idempotencyKey,
  clear,
}: DryRun<CampaignRequest, CampaignPreview>): VNode {
  const people = plural(preview.recipients, "recipient");
  const cost = money(preview.estimated_cost);
  return (
    <>
      {preview.samples[0] && (
        <p class="bubble outgoing" dir="auto">
          {preview.samples[0].body}
        </p>
      )}
      <RowFacts
        preview={preview}
        first={[
          ["Recipients", count(preview.recipients)],
          [
            "Estimate",
            `${cost}, ${plural(preview.segments, "segment")}, ${duration(preview.estimated_seconds)}`,
          ],
          ["Wait for quiet hours", preview.deferred > 0 && count(preview.deferred)],
          ...Object.entries(preview.suppressed).map(
            ([code, amount]) => [words(code), count(amount)] as const,
          ),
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
              `It will cost about ${cost}. Texts that have left cannot be called back.${reminderOf(preview)}`,
            ]}
            run={(api) => api.createCampaign(file, fields, { idempotencyKey }).then(clear)}
            done="The campaign has started."
          />
        </div>
      )}
    </>
  );
}
