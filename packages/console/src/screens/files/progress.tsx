import type { Campaign, Import, Textrail } from "@textrail/client";
import { FileUp } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { count, money, plural, words } from "../../lib/format.ts";
import { usePaged } from "../../lib/live.ts";
import { useSession } from "../../lib/session.ts";
import { Action } from "../../ui/controls.tsx";
import { Card, When } from "../../ui/layout.tsx";
import { Badge, Bar, toneOf } from "../../ui/signals.tsx";
import { Empty, Pages } from "../../ui/states.tsx";
import { Warnings } from "./warnings.tsx";

const EVERY_MS = 1500;

export function Imports(): VNode {
  const paged = usePaged("imports", (api) => api.listImports({ limit: 10 }), EVERY_MS);
  return (
    <Card title="Imports">
      <Pages from={paged} empty={<Empty icon={FileUp} title="No imports yet" />}>
        {(imports) =>
          imports.map((each) => (
            <Upload
              key={each.id}
              upload={each}
              rejectedRows={(api) => api.getImportRejectedRows(each.id)}
              title={each.type === "limits" ? "Daily limits" : "Opt-out list"}
              share={each.progress ?? 0}
            />
          ))
        }
      </Pages>
    </Card>
  );
}

export function Campaigns(): VNode {
  const paged = usePaged("campaigns", (api) => api.listCampaigns({ limit: 10 }), EVERY_MS);
  return (
    <Card title="Campaigns">
      <Pages from={paged} empty={<Empty icon={FileUp} title="No campaigns yet" />}>
        {(campaigns) => campaigns.map((each) => <CampaignProgress key={each.id} campaign={each} />)}
      </Pages>
    </Card>
  );
}

function CampaignProgress({ campaign }: { campaign: Campaign }): VNode {
  const { href } = useSession();
  const { id, status, messages } = campaign;
  const statuses = Object.entries(messages).filter(([, amount]) => amount > 0);
  const all = statuses.reduce((sum, [, amount]) => sum + amount, 0);
  const share =
    status === "completed" ? 1 : (1 - (messages.queued + messages.sending) / all) * (campaign.progress ?? 0);
  return (
    <Upload
      upload={campaign}
      rejectedRows={(api) => api.getCampaignRejectedRows(id)}
      title={campaign.body ?? campaign.template ?? id}
      share={share}
    >
      {statuses.map(([name, amount]) => (
        <a
          key={name}
          href={href("messages", "", { campaign: id, [name === "unknown" ? "outcome" : "status"]: name })}
        >
          <Badge state={name} label={`${words(name)} ${count(amount)}`} />
        </a>
      ))}
      <span class="muted">{money(campaign.cost)}</span>
      {toneOf(status) === "busy" && (
        <Action
          label="Cancel campaign"
          scope="send"
          confirm={["Cancel this campaign?", "The texts that still wait are not sent."]}
          run={(api) => api.cancelCampaign(id)}
          done="Canceled the campaign."
        />
      )}
    </Upload>
  );
}

interface UploadProps {
  readonly upload: Import | Campaign;
  readonly rejectedRows: (api: Textrail) => Promise<Blob>;
  readonly title: string;
  readonly share: number;
  readonly children?: ComponentChildren;
}

function Upload({ upload, rejectedRows, title, share, children }: UploadProps): VNode {
  const { id, status, rows, duplicates, problem, warnings } = upload;
  // A campaign lists its duplicates among the rows that it left out.
  const leftOut = rows.rejected + ("messages" in upload ? duplicates : 0);
  return (
    <article class="upload stack">
      <div class="actions">
        <strong class="grow excerpt">{title}</strong>
        <Badge state={status} />
      </div>
      <Bar share={share} tone={toneOf(status)} />
      {problem && <p>{problem.detail}</p>}
      <Warnings warnings={warnings} />
      <div class="actions">
        <span class="muted summary">
          {plural(rows.total, "row")}: {count(rows.accepted)} accepted, {count(rows.rejected)} rejected
          {duplicates > 0 && `, ${plural(duplicates, "duplicate")}`} · by {upload.created_by},{" "}
          <When time={upload.created_at} />
        </span>
        {children}
        {leftOut > 0 && (
          <Action
            label="Download rejected rows"
            scope="read"
            run={async (api) => save(await rejectedRows(api), `${id}-rejected.csv`)}
            done="The rejected rows are in your downloads."
          />
        )}
      </div>
    </article>
  );
}

/** A plain link could not carry the key. */
function save(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
