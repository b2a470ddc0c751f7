import type { UploadPreview } from "@textrail/client";
import type { VNode } from "preact";
import { plural } from "../../lib/format.ts";
import { Callout } from "../../ui/signals.tsx";

type Warned = Pick<UploadPreview, "warnings">;

const TITLES: Readonly<Record<string, string>> = {
  consent_unclear: "consent is unclear",
  country_unclear: "the country is unclear",
  not_opted_out: "may not be opt-outs",
};

export function Warnings({ warnings }: Warned): VNode {
  return (
    <>
      {warnings.map(({ code, detail, rows, samples }) => (
        <Callout
          key={detail}
          tone="warn"
          title={`${plural(rows, "row")}: ${TITLES[code] ?? "check the file"}`}
        >
          {detail}
          <br />
          {samples.map(({ line, value }) => `Line ${line}: ${value || "(empty)"}`).join(" · ")}
        </Callout>
      ))}
    </>
  );
}

/** For the last question before a file takes effect. */
export function reminderOf({ warnings }: Warned): string {
  return warnings.length > 0 ? ` The dry run has ${plural(warnings.length, "warning")}.` : "";
}
