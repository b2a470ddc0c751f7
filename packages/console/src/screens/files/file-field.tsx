import type { VNode } from "preact";
import { Field } from "../../ui/controls.tsx";

export function FileField({ hint }: { hint: string }): VNode {
  return (
    <Field label="File" hint={hint}>
      <input name="file" type="file" accept=".csv,.tsv,.txt,.xlsx" required />
    </Field>
  );
}
