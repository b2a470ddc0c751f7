import type { Template } from "@textrail/client";
import type { VNode } from "preact";
import { usePaged } from "../../lib/live.ts";
import { Action, Field } from "../../ui/controls.tsx";
import { FormDialog, textIn } from "../../ui/form-dialog.tsx";
import { Card } from "../../ui/layout.tsx";
import { Pages } from "../../ui/states.tsx";
import { type Column, Table } from "../../ui/table.tsx";

const COLUMNS: Column<Template>[] = [
  { title: "Name", cell: ({ name }) => name },
  {
    title: "Text",
    kind: "wide",
    cell: ({ body, warnings }) => (
      <>
        <p dir="auto">{body}</p>
        {warnings.map((warning) => (
          <p key={warning} class="warn">
            {warning}
          </p>
        ))}
      </>
    ),
  },
  { title: "Version", kind: "number", cell: ({ version }) => version },
  {
    title: "Actions",
    kind: "buttons",
    cell: (template) =>
      template.source === "file" ? (
        <span class="muted">In the file</span>
      ) : (
        <div class="actions">
          <TemplateForm template={template} />
          <Action
            label="Delete"
            confirm={[
              `Delete ${template.name}?`,
              "New messages that name it are refused. Those that wait keep their text.",
            ]}
            run={(api) => api.deleteTemplate(template.name)}
            done={`Deleted ${template.name}.`}
          />
        </div>
      ),
  },
];

export function Templates(): VNode {
  const paged = usePaged("templates", (api) => api.listTemplates());
  return (
    <Card
      title="Templates"
      note="A message keeps the text that it was accepted with."
      aside={<TemplateForm />}
    >
      <Pages from={paged} empty={<p class="muted">There are none.</p>}>
        {(templates) => <Table rows={templates} keyOf={({ name }) => name} columns={COLUMNS} />}
      </Pages>
    </Card>
  );
}

function TemplateForm({ template }: { template?: Template }): VNode {
  return (
    <FormDialog
      label={template ? "Edit" : "New template"}
      title={template ? `Edit ${template.name}` : "New template"}
      save={async (api, form) => {
        const { name, version } = await api.putTemplate(textIn(form, "name") ?? "", {
          body: String(form.get("body")),
        });
        return { done: `Saved version ${version} of ${name}.` };
      }}
    >
      <Field label="Name">
        <input
          name="name"
          defaultValue={template?.name}
          readOnly={Boolean(template)}
          autocomplete="off"
          required
        />
      </Field>
      <Field label="Text" hint="Write {{name}} for a variable.">
        <textarea name="body" rows={4} defaultValue={template?.body} dir="auto" required />
      </Field>
    </FormDialog>
  );
}
