import type { Key } from "@textrail/client";
import { DEFAULTS } from "@textrail/domain/defaults";
import type { VNode } from "preact";
import { moment, words } from "../../lib/format.ts";
import { usePaged } from "../../lib/live.ts";
import { Action, Field, Select } from "../../ui/controls.tsx";
import { FormDialog, textIn } from "../../ui/form-dialog.tsx";
import { Card } from "../../ui/layout.tsx";
import { Badge } from "../../ui/signals.tsx";
import { Pages } from "../../ui/states.tsx";
import { type Column, Table } from "../../ui/table.tsx";

const SCOPES = ["send", "read", "admin"] as const;

const COLUMNS: Column<Key>[] = [
  {
    title: "Name",
    kind: "wide",
    cell: ({ name, source }) => `${name}${source === "file" ? " (in the file)" : ""}`,
  },
  {
    title: "Status",
    cell: ({ status }) => (
      <Badge state={status === "active" ? "healthy" : "canceled"} label={words(status)} />
    ),
  },
  { title: "Mode", cell: ({ mode }) => words(mode) },
  { title: "Scopes", cell: ({ scopes }) => scopes.join(", ") },
  { title: "Expires", kind: "number", cell: ({ expires_at }) => (expires_at ? moment(expires_at) : "Never") },
  { title: "Actions", kind: "buttons", cell: (key) => key.status !== "revoked" && <KeyActions item={key} /> },
];

export function Keys(): VNode {
  const paged = usePaged("keys", (api) => api.listKeys());
  return (
    <Card
      title="API keys"
      note="To rotate one, make the new key, move its callers, and revoke the old."
      aside={<NewKey />}
    >
      <Pages from={paged} empty={<p class="muted">There are none.</p>}>
        {(keys) => (
          <Table rows={keys} keyOf={(key) => `${key.name} ${keys.indexOf(key)}`} columns={COLUMNS} />
        )}
      </Pages>
    </Card>
  );
}

function NewKey(): VNode {
  return (
    <FormDialog
      label="New key"
      title="New key"
      save={async (api, form) => {
        const { name, key } = await api.createKey({
          name: textIn(form, "name") ?? "",
          mode: form.get("mode") as Key["mode"],
          scopes: form.getAll("scopes") as Key["scopes"],
          expires_at: expiryIn(form),
        });
        return { done: `Made the key ${name}.`, secret: key };
      }}
    >
      <Field label="Name">
        <input name="name" autocomplete="off" required />
      </Field>
      <Field label="Mode">
        <Select
          name="mode"
          options={{ live: "Live", test: "Test: texts nobody" }}
          initial={DEFAULTS.key.mode}
        />
      </Field>
      <fieldset class="actions" aria-label="Scopes">
        {SCOPES.map((scope) => (
          <label key={scope}>
            <input
              type="checkbox"
              name="scopes"
              value={scope}
              defaultChecked={DEFAULTS.key.scopes.includes(scope)}
            />{" "}
            {words(scope)}
          </label>
        ))}
      </fieldset>
      <ExpiryField />
    </FormDialog>
  );
}

function KeyActions({ item: { name, source } }: { item: Key }): VNode {
  return (
    <div class="actions">
      {source === "api" && (
        <FormDialog
          label="Set expiry"
          title={`When should ${name} expire?`}
          save={(api, form) =>
            api.updateKey(name, { expires_at: expiryIn(form) }).then(() => ({ done: `Changed ${name}.` }))
          }
        >
          <ExpiryField />
        </FormDialog>
      )}
      <Action
        label="Revoke"
        confirm={[`Revoke ${name}?`, "Every request with it fails from now on. This cannot be undone."]}
        run={(api) => api.revokeKey(name)}
        done={`Revoked ${name}.`}
      />
    </div>
  );
}

function ExpiryField(): VNode {
  return (
    <Field label="Expires" hint="In your own time zone. Leave it empty for never.">
      <input name="expires" type="datetime-local" />
    </Field>
  );
}

function expiryIn(form: FormData): string | null {
  const local = textIn(form, "expires");
  return local ? new Date(local).toISOString() : null;
}
