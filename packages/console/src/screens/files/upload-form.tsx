import { newIdempotencyKey, TextrailError, type UploadPreview } from "@textrail/client";
import { ListChecks } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { count } from "../../lib/format.ts";
import { Field, Select, useSubmit } from "../../ui/controls.tsx";
import { Card, Facts } from "../../ui/layout.tsx";
import { Callout } from "../../ui/signals.tsx";
import { Empty } from "../../ui/states.tsx";
import { Warnings } from "./warnings.tsx";

const SHOWN_REJECTIONS = 5;

export const ROW_CHOICES = { skip: "Leave them out", include: "Take them too" };
const HEADER_CHOICES = { "": "Detect it", true: "The file has headings", false: "It has none" };

/** What was checked is what is committed, and only once. */
export interface DryRun<Fields, Preview> {
  readonly file: File;
  readonly fields: Fields;
  readonly preview: Preview;
  readonly idempotencyKey: string;
  clear(): void;
}

interface UploadFormProps<Fields, Preview> {
  readonly hint: string;
  /** Controls that are named after the request's fields. */
  readonly children: ComponentChildren;
  readonly hiddenRows: VNode;
  readonly rowOptions?: ComponentChildren;
  readonly columnOptions?: ComponentChildren;
  readonly check: (file: File, fields: Fields) => Promise<Preview>;
  readonly findings: (dryRun: DryRun<Fields, Preview>) => VNode;
}

export function UploadForm<Fields, Preview extends UploadPreview>(
  props: UploadFormProps<Fields, Preview>,
): VNode {
  const form = useRef<HTMLFormElement>(null);
  const [dryRun, setDryRun] = useState<DryRun<Fields, Preview>>();
  const { isBusy, problem, onSubmit } = useSubmit(async (data) => {
    const { file, ...rest } = Object.fromEntries([...data].filter(([, value]) => value !== ""));
    const request = { file: file as File, fields: rest as Fields };
    const preview = await props.check(request.file, request.fields).catch(revealOption);
    setDryRun({ ...request, preview, idempotencyKey: newIdempotencyKey(), clear });
  });

  /** A refusal names the option that settles it, which may be folded away. */
  function revealOption(error: unknown): never {
    const name = error instanceof TextrailError && error.problem?.field;
    const control = name && form.current?.elements.namedItem(name);
    if (control instanceof HTMLElement) control.closest("details")?.setAttribute("open", "");
    throw error;
  }

  function clear(): void {
    form.current?.reset();
    setDryRun(undefined);
  }

  return (
    <div class="columns top">
      <form ref={form} class="card" onSubmit={onSubmit} onInput={() => setDryRun(undefined)} inert={isBusy}>
        <Field label="File" hint={props.hint}>
          <input name="file" type="file" accept=".csv,.tsv,.txt,.xlsx" required />
        </Field>
        {props.children}
        <details>
          <summary>Which rows count</summary>
          <Field label="Only rows where" hint="A column, = and a value, such as Status=overdue.">
            <input name="where" />
          </Field>
          <Field label="Hidden and filtered rows">{props.hiddenRows}</Field>
          {props.rowOptions}
        </details>
        <details>
          <summary>How to read the file</summary>
          <Field label="Phone column" hint="A heading, or a position. What is left empty here is detected.">
            <input name="phone_column" />
          </Field>
          {props.columnOptions}
          <Field label="Country column" hint="For numbers with no +: a heading, a position, or none.">
            <input name="country_column" />
          </Field>
          <Field label="Header">
            <Select name="header" options={HEADER_CHOICES} initial="" />
          </Field>
          <Field label="Sheet" hint="In a workbook: its name, or its position.">
            <input name="sheet" />
          </Field>
          <Field label="Delimiter" hint="Such as comma, semicolon, tab or pipe.">
            <input name="delimiter" />
          </Field>
          <Field label="Encoding" hint="Such as utf-8 or cp850.">
            <input name="encoding" />
          </Field>
        </details>
        {problem && <Callout tone="bad" title={problem} />}
        <div class="actions">
          <button type="submit" class={dryRun ? undefined : "primary"}>
            {isBusy ? "Checking…" : "Check the file"}
          </button>
        </div>
      </form>
      <Card title="Dry run">
        {dryRun ? (
          <>
            <Warnings warnings={dryRun.preview.warnings} />
            {props.findings(dryRun)}
          </>
        ) : (
          <Empty icon={ListChecks} title="Check a file to see what it would do" />
        )}
      </Card>
    </div>
  );
}

export function RowFacts(props: {
  preview: UploadPreview;
  first: readonly (readonly [string, string | false])[];
}): VNode {
  const { rows, duplicates, rejections, duplicate_rows } = props.preview;
  return (
    <Facts
      of={[
        ...props.first,
        ["Duplicates", duplicates > 0 && count(duplicates)],
        ["Rejected rows", count(rows.rejected)],
        ...[...rejections, ...duplicate_rows]
          .slice(0, SHOWN_REJECTIONS)
          .map(({ line, value, cause }) => [`Line ${line}: ${value}`, cause] as const),
      ]}
    />
  );
}
