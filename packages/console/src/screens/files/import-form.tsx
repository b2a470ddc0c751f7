import type { ImportRequest, UploadPreview } from "@textrail/client";
import { DEFAULTS } from "@textrail/domain/defaults";
import type { VNode } from "preact";
import { count, plural } from "../../lib/format.ts";
import { useSession } from "../../lib/session.ts";
import { Action, Field, Select } from "../../ui/controls.tsx";
import { type DryRun, ROW_CHOICES, RowFacts, UploadForm } from "./upload-form.tsx";
import { reminderOf } from "./warnings.tsx";

const EFFECTS = {
  opt_outs: "Everyone in the file is opted out, and gets no more texts.",
  limits: "Each number in the file gets the daily limit beside it.",
};

export function ImportForm({ type }: Pick<ImportRequest, "type">): VNode {
  const { api } = useSession();
  return (
    <UploadForm
      hint={EFFECTS[type]}
      hiddenRows={
        <Select name="hidden_rows" options={{ "": "Ask if there are any", ...ROW_CHOICES }} initial="" />
      }
      check={(file, fields: ImportRequest) => api.previewImport(file, fields)}
      findings={findings}
      columnOptions={
        type === "limits" && (
          <Field label="Limit column" hint="A heading, or a position.">
            <input name="limit_column" />
          </Field>
        )
      }
    >
      <input type="hidden" name="type" value={type} />
      {type === "limits" && (
        <Field label="Limits that are set now">
          <Select
            name="mode"
            options={{ full: "Replace them all", delta: "Keep those that the file does not name" }}
            initial={DEFAULTS.import.mode}
          />
        </Field>
      )}
    </UploadForm>
  );
}

function findings({
  file,
  fields,
  preview,
  idempotencyKey,
  clear,
}: DryRun<ImportRequest, UploadPreview>): VNode {
  const label = `Import ${plural(preview.rows.accepted, "row")}`;
  return (
    <>
      <RowFacts preview={preview} first={[["Accepted rows", count(preview.rows.accepted)]]} />
      <div class="actions">
        <Action
          label={label}
          isPrimary
          confirm={[
            `${label}?`,
            EFFECTS[fields.type] +
              (fields.mode === "full" ? " All other limits are removed." : "") +
              reminderOf(preview),
          ]}
          run={(api) => api.createImport(file, fields, { idempotencyKey }).then(clear)}
          done="The file is stored, and is being read."
        />
      </div>
    </>
  );
}
