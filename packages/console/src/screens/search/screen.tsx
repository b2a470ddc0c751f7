import { SearchX } from "lucide-preact";
import type { VNode } from "preact";
import { usePaged } from "../../lib/live.ts";
import { queryOf } from "../../lib/message-search.ts";
import { useSession } from "../../lib/session.ts";
import { Card, Screen } from "../../ui/layout.tsx";
import { Callout } from "../../ui/signals.tsx";
import { Empty, Pages } from "../../ui/states.tsx";
import { MessageTable } from "../message/table.tsx";
import { adviceOn } from "../message/wording.ts";
import { Filters } from "./filters.tsx";

export function SearchScreen({ query }: { query: URLSearchParams }): VNode {
  const { href } = useSession();
  const search = queryOf(query);
  const paged = usePaged(query.toString(), (api) => api.listMessages({ ...search, limit: 25 }));
  const typed = query.get("q");
  const advice = search.reason && adviceOn(search.reason);
  const empty = (
    <Empty icon={SearchX} title="No messages match">
      Search by a phone number in any form, a message id, the id that the provider gave, or one exact metadata
      value such as order=17.
    </Empty>
  );
  return (
    <Screen
      title="Messages"
      aside={
        search.to &&
        paged.data && (
          <a class="button" href={href("contacts", search.to)}>
            Consent and conversation
          </a>
        )
      }
    >
      <Filters address={query} />
      {advice && (
        <Callout tone="plain" title="What to do about these">
          {advice}
        </Callout>
      )}
      <Card
        title={typed ? `Results for ${typed}` : query.size > 0 ? "Results" : "Latest"}
        note="Newest first"
      >
        <Pages from={paged} empty={empty}>
          {(messages) => <MessageTable messages={messages} />}
        </Pages>
      </Card>
    </Screen>
  );
}
