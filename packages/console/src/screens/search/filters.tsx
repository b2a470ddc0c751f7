import { X } from "lucide-preact";
import type { VNode } from "preact";
import { duration, moment, words } from "../../lib/format.ts";
import { NONE } from "../../lib/message-search.ts";
import { useSession } from "../../lib/session.ts";
import { Field } from "../../ui/controls.tsx";
import { REASON_CODES, STATUS_MEANINGS } from "../message/wording.ts";

/** The filters in force, each of which can be taken off, and a form for the usual ones. */
export function Filters({ address }: { address: URLSearchParams }): VNode {
  const { href } = useSession();
  const current = Object.fromEntries(address);
  const changed = (changes: Record<string, string>): string =>
    href("messages", "", { ...current, ...changes });

  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    const fields = [...new FormData(event.target as HTMLFormElement)];
    location.assign(changed(Object.fromEntries(fields.map(([name, value]) => [name, String(value).trim()]))));
  }

  const choice = (name: string, values: readonly string[]): VNode => (
    <Field label={words(name)}>
      <select key={current[name]} name={name}>
        {[...new Set(["", ...values, current[name] ?? ""])].map((value) => (
          <option key={value} value={value} selected={value === (current[name] ?? "") || undefined}>
            {value === NONE ? "None" : words(value || "any")}
          </option>
        ))}
      </select>
    </Field>
  );
  const text = (name: string, placeholder: string): VNode => (
    <Field label={words(name)}>
      <input
        key={current[name]}
        name={name}
        defaultValue={current[name]}
        placeholder={placeholder}
        autocomplete="off"
      />
    </Field>
  );
  return (
    <div class="stack roomy">
      <form class="filters" aria-label="Filters" onSubmit={onSubmit}>
        {choice("status", Object.keys(STATUS_MEANINGS))}
        {choice("reason", REASON_CODES)}
        {text("sender", "Its id or number")}
        {text("key", "Its name")}
        <button type="submit">Filter</button>
      </form>
      <div class="actions">
        {[...address].map(([name, value]) => (
          <a
            key={name}
            class="chip"
            href={changed({ [name]: "" })}
            aria-label={`Remove ${describe(name, value)}`}
          >
            {describe(name, value)}
            <X size={14} aria-hidden />
          </a>
        ))}
      </div>
    </div>
  );
}

function describe(name: string, value: string): string {
  if (name === "q") return value;
  if (name === "delivery_band")
    return `Time to delivery: ${Number(value) ? `the band up to ${duration(Number(value))}` : value}`;
  const isTime = (name === "since" || name === "until") && !Number.isNaN(Date.parse(value));
  return `${words(name)}: ${isTime ? moment(value) : value === NONE ? "none" : value}`;
}
