import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Choice } from "../../ui/controls.tsx";
import { Screen } from "../../ui/layout.tsx";
import { CampaignForm } from "./campaign-form.tsx";
import { ImportForm } from "./import-form.tsx";
import { Campaigns, Imports } from "./progress.tsx";

const KINDS = { campaign: "Campaign", opt_outs: "Opt-out list", limits: "Daily limits" };

export function FilesScreen(): VNode {
  const [kind, setKind] = useState<keyof typeof KINDS>("campaign");
  return (
    <Screen
      title="Files"
      note="Upload a CSV or Excel file with a column of phone numbers."
      aside={<Choice label="Kind of file" options={KINDS} value={kind} onChange={setKind} />}
    >
      {kind === "campaign" ? <CampaignForm /> : <ImportForm key={kind} type={kind} />}
      {kind === "campaign" ? <Campaigns /> : <Imports />}
    </Screen>
  );
}
