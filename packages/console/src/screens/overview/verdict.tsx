import type { Overview } from "@textrail/client";
import type { VNode } from "preact";
import type { Search } from "../../lib/message-search.ts";
import { useSession } from "../../lib/session.ts";
import { MessagesLink } from "../../ui/messages-link.tsx";
import { Callout } from "../../ui/signals.tsx";
import { Troubles } from "../troubles.tsx";
import { judgeDelivery } from "./judge-delivery.ts";

/** What is wrong now, and the answer to "are texts arriving?" unless a trouble has given it. */
export function Verdict({ overview, period }: { overview: Overview; period: string }): VNode {
  const { href, tenant } = useSession();
  const { troubles, totals, since, until } = overview;
  const span = period.replace(/^1 /, "").replace("min", "minutes");
  const verdict = judgeDelivery(overview, span);
  const { delivered, failed, stopped } = totals.counts;
  const link = (search: Search, amount: number): VNode => (
    <MessagesLink to={{ ...search, since, until }} amount={amount} />
  );
  const tally = (
    <>
      {link({ outcome: "delivered" }, delivered)} delivered and {link({ outcome: "failed" }, failed)} failed
      in the last {span}.
      {stopped > 0 && <> {link({ outcome: "stopped" }, stopped)} more were suppressed or canceled.</>}
      {totals.unconfirmed > 0 && (
        <>
          {" "}
          {link({ reason: "unconfirmed" }, totals.unconfirmed)} more were sent where there are no receipts.
        </>
      )}
    </>
  );
  const test = (
    <a class="button" href={href("send")}>
      Send a test text
    </a>
  );
  return (
    <>
      {troubles.length > 0 && <Troubles tenant={tenant} troubles={troubles} />}
      {verdict && (
        <Callout
          tone={verdict.tone}
          title={verdict.title}
          action={verdict.tone === "good" ? undefined : test}
        >
          {verdict.tone !== "plain" && tally}{" "}
          {verdict.tone === "good" ? "Every sender is healthy." : "No sender reports a fault."}
        </Callout>
      )}
    </>
  );
}
