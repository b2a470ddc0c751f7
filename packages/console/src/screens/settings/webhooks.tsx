import type { Textrail, WebhookEndpoint } from "@textrail/client";
import { DEFAULTS } from "@textrail/domain/defaults";
import type { VNode } from "preact";
import { usePaged } from "../../lib/live.ts";
import { Action, Field } from "../../ui/controls.tsx";
import { FormDialog, listIn, textIn } from "../../ui/form-dialog.tsx";
import { Card } from "../../ui/layout.tsx";
import { Pages } from "../../ui/states.tsx";
import { type Column, Table } from "../../ui/table.tsx";

const COLUMNS: Column<WebhookEndpoint>[] = [
  { title: "Name", cell: ({ name, source }) => `${name}${source === "file" ? " (in the file)" : ""}` },
  { title: "URL", kind: "wide", cell: ({ url }) => <p>{url}</p> },
  { title: "Events", cell: ({ events }) => events.join(", ") },
  { title: "Actions", kind: "buttons", cell: (endpoint) => <EndpointActions endpoint={endpoint} /> },
];

export function Webhooks(): VNode {
  const paged = usePaged("webhooks", (api) => api.listWebhooks());
  return (
    <Card title="Webhook endpoints" note="Each gets signed events as they happen." aside={<EndpointForm />}>
      <Pages from={paged} empty={<p class="muted">There are none.</p>}>
        {(endpoints) => <Table rows={endpoints} keyOf={({ name }) => name} columns={COLUMNS} />}
      </Pages>
    </Card>
  );
}

function EndpointActions({ endpoint }: { endpoint: WebhookEndpoint }): VNode {
  const { name, source } = endpoint;
  async function test(api: Textrail): Promise<void> {
    const { error } = await api.testWebhook(name);
    if (error) throw new Error(`The test did not reach ${name}: ${error}.`);
  }
  return (
    <div class="actions">
      <Action label="Send a test" run={test} done={`${name} took the test.`} />
      {source === "api" && <EndpointForm endpoint={endpoint} />}
      {source === "api" && (
        <Action
          label="Delete"
          confirm={[`Delete ${name}?`, "It gets no more events, and those that wait for it are dropped."]}
          run={(api) => api.deleteWebhook(name)}
          done={`Deleted ${name}.`}
        />
      )}
    </div>
  );
}

function EndpointForm({ endpoint }: { endpoint?: WebhookEndpoint }): VNode {
  // A masked URL must not be saved in place of the real one.
  const url = endpoint?.url.includes("***") ? undefined : endpoint?.url;
  return (
    <FormDialog
      label={endpoint ? "Edit" : "New endpoint"}
      title={endpoint ? `Edit ${endpoint.name}` : "New endpoint"}
      save={async (api, form) => {
        const { name, secret } = await api.putWebhook(textIn(form, "name") ?? "", {
          url: textIn(form, "url") ?? "",
          events: listIn(form, "events"),
          timeout_seconds: endpoint?.timeout_seconds,
          retry_seconds: endpoint?.retry_seconds,
        });
        return { done: `Saved ${name}.`, secret };
      }}
    >
      <Field label="Name">
        <input
          name="name"
          defaultValue={endpoint?.name}
          readOnly={Boolean(endpoint)}
          autocomplete="off"
          required
        />
      </Field>
      <Field label="URL">
        <input name="url" type="url" defaultValue={url} placeholder={endpoint?.url} required />
      </Field>
      <Field label="Events" hint="Such as message.delivered, inbound.* or * for all.">
        <input name="events" defaultValue={(endpoint ?? DEFAULTS.endpoint).events.join(", ")} />
      </Field>
    </FormDialog>
  );
}
