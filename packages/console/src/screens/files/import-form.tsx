import type { ImportDocument } from "@textrail/schemas";
import type { VNode } from "preact";
import { useSession } from "../../lib/session.ts";
import { Field, useSubmit } from "../../ui/controls.tsx";
import { Callout } from "../../ui/signals.tsx";
import { FileField } from "./file-field.tsx";

const HINTS = {
  opt_outs: "Everyone in the file is opted out, and gets no more texts.",
  limits: "Each row has a number, and how many texts it may get in a day.",
};

export function ImportForm({ type }: Pick<ImportDocument, "type">): VNode {
  const { api, report } = useSession();
  const { isBusy, problem, onSubmit } = useSubmit(async (body) => {
    const query = { type, mode: body.get("mode") };
    body.delete("mode");
    await api.request({ method: "POST", path: "/v1/imports", query, body });
    report("The file is stored, and is being read.");
  });
  return (
    <form class="card" onSubmit={onSubmit}>
      <FileField hint={HINTS[type]} />
      {type === "limits" && (
        <Field label="Limits that are set now">
          <select name="mode">
            <option value="delta">Keep those that the file does not name</option>
            <option value="full">Replace them all</option>
          </select>
        </Field>
      )}
      {problem && <Callout tone="bad" title={problem} />}
      <div class="actions">
        <button type="submit" class="primary" disabled={isBusy}>
          {isBusy ? "Uploading…" : "Import"}
        </button>
      </div>
    </form>
  );
}
