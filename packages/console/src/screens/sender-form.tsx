import type { Sender, Textrail } from "@textrail/client";
import { DEFAULTS } from "@textrail/domain/defaults";
import type { VNode } from "preact";

import { Field, Select } from "../ui/controls.tsx";
import { FormDialog, listIn, numberIn, textIn } from "../ui/form-dialog.tsx";

const TYPES: Record<Sender["type"], string> = {
  long_code: "Long code",
  toll_free: "Toll-free",
  short_code: "Short code",
  alphanumeric: "Alphanumeric",
};

export function AddSender({ accounts }: { accounts: readonly string[] }): VNode {
  async function save(api: Textrail, form: FormData): Promise<{ done: string }> {
    const { id } = await api.createSender({
      name: textIn(form, "name"),
      account: textIn(form, "account") ?? "",
      from: textIn(form, "from"),
      type: form.get("type") as Sender["type"],
      rate: numberIn(form, "rate"),
      tier: numberIn(form, "tier"),
      weight: numberIn(form, "weight"),
      countries: listIn(form, "countries"),
    });
    return { done: `Added ${id}.` };
  }
  return (
    <FormDialog label="Add a sender" title="Add a sender" save={save}>
      <Field label="Account">
        <input name="account" list="accounts" defaultValue={accounts[0]} required />
        <datalist id="accounts">
          {accounts.map((account) => (
            <option key={account} value={account} />
          ))}
        </datalist>
      </Field>
      <Field label="From">
        <input name="from" placeholder="+14155550100" autocomplete="off" required />
      </Field>
      <Field label="Type">
        <Select name="type" options={TYPES} initial={DEFAULTS.sender.type} />
      </Field>
      <Field label="Name" hint="Optional. It stands for the sender in events and metrics.">
        <input name="name" autocomplete="off" />
      </Field>
      <LimitFields />
    </FormDialog>
  );
}

export function ChangeSender({ sender }: { sender: Sender }): VNode {
  const { id } = sender;
  async function save(api: Textrail, form: FormData): Promise<{ done: string }> {
    const countries = listIn(form, "countries") ?? null;
    const weight = numberIn(form, "weight") ?? null;
    await api.updateSender(id, {
      rate: numberIn(form, "rate"),
      tier: numberIn(form, "tier"),
      weight,
      countries,
    });
    return { done: `Changed ${id}.` };
  }
  return (
    <FormDialog label="Change" title={`Change ${id}`} save={save}>
      <LimitFields sender={sender} />
    </FormDialog>
  );
}

function LimitFields({ sender }: { sender?: Sender }): VNode {
  return (
    <>
      <Field label="Segments a second">
        <input
          name="rate"
          type="number"
          step="any"
          min={0.001}
          defaultValue={sender?.rate.toString()}
          placeholder="The provider's default"
        />
      </Field>
      <Field label="Tier">
        <input
          name="tier"
          type="number"
          min={0}
          defaultValue={String(sender?.tier ?? DEFAULTS.sender.tier)}
        />
      </Field>
      <Field label="Weight" hint="Optional. Its share of new recipients within its tier.">
        <input name="weight" type="number" step="any" min={0} defaultValue={sender?.weight?.toString()} />
      </Field>
      <Field label="Countries" hint="Such as US, CA. Leave it empty for all.">
        <input name="countries" defaultValue={sender?.countries?.join(", ")} />
      </Field>
    </>
  );
}
