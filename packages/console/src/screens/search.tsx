import type { Message, MessageQuery } from "@textrail/client";
import { SearchX } from "lucide-preact";
import type { VNode } from "preact";
import { words } from "../lib/format.ts";
import { usePaged } from "../lib/live.ts";
import { useSession } from "../lib/session.ts";
import { Card, Screen } from "../ui/layout.tsx";
import { Empty, Pages } from "../ui/states.tsx";
import { MessageTable } from "./message/table.tsx";
import { STATUS_MEANINGS } from "./message/wording.ts";

const STATUSES = Object.keys(STATUS_MEANINGS) as Message["status"][];

/** Providers' ids have letters in them. The API is the judge of whether the rest is a number. */
function filterOf(typed: string): MessageQuery {
  if (!typed) return {};
  return /[a-z]/i.test(typed.replace(/^tel:/i, "")) ? { provider_id: typed } : { to: typed };
}

export function SearchScreen({ query }: { query: URLSearchParams }): VNode {
  const { href } = useSession();
  const q = query.get("q") ?? "";
  const campaign = query.get("campaign") ?? "";
  const status = STATUSES.find((each) => each === query.get("status"));
  const filter = { ...filterOf(q), status, campaign: campaign || undefined, limit: 25 };
  const paged = usePaged(query.toString(), (api) => api.listMessages(filter));
  const controls = (
    <div class="actions">
      {filter.to && paged.data && (
        <a class="button" href={href("contacts", filter.to)}>
          Consent and conversation
        </a>
      )}
      <select
        aria-label="Status"
        value={status ?? ""}
        onChange={({ currentTarget }) =>
          location.assign(href("messages", "", { q, campaign, status: currentTarget.value }))
        }
      >
        <option value="">Any status</option>
        {STATUSES.map((each) => (
          <option key={each} value={each}>
            {words(each)}
          </option>
        ))}
      </select>
    </div>
  );
  const empty = (
    <Empty icon={SearchX} title="No messages match">
      Search by a phone number in any form, a message id, or the id that the provider gave.
    </Empty>
  );
  return (
    <Screen title="Messages">
      <Card
        title={q || campaign ? `Results for ${q || campaign}` : "Latest"}
        note="Newest first"
        aside={controls}
      >
        <Pages from={paged} empty={empty}>
          {(messages) => <MessageTable messages={messages} />}
        </Pages>
      </Card>
    </Screen>
  );
}
