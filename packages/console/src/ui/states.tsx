import { TextrailError } from "@textrail/client";
import { CircleCheck, type LucideIcon } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import type { Live, Paged } from "../lib/live.ts";
import { messageOf } from "../lib/session.ts";
import { Callout } from "./signals.tsx";

export function Empty(props: { icon: LucideIcon; title: string; children?: ComponentChildren }): VNode {
  return (
    <div class="empty">
      <props.icon size={22} />
      <strong>{props.title}</strong>
      {props.children && <p class="muted">{props.children}</p>}
    </div>
  );
}

export function Skeleton(): VNode {
  return (
    <div class="skeleton" role="status" aria-label="Loading">
      <span />
      <span />
      <span />
    </div>
  );
}

/** The data once it is there, and before or above it whatever is wrong. */
export function Loaded<Data>(props: {
  from: Live<Data>;
  children: (data: Data) => ComponentChildren;
}): VNode {
  const { data, error } = props.from;
  return (
    <>
      {error !== undefined && <Failure {...props.from} />}
      {data === undefined ? error === undefined && <Skeleton /> : props.children(data)}
    </>
  );
}

function Failure({ data, error, reload }: Live<unknown>): VNode {
  if (error instanceof TextrailError && [403, 404, 422].includes(error.status ?? 0))
    return <Callout tone="plain" title={error.message} />;
  const retry = (
    <button type="button" onClick={reload}>
      Try again
    </button>
  );
  const title = data === undefined ? "This could not be loaded." : "What you see is out of date.";
  return (
    <Callout tone="bad" title={title} action={retry}>
      {messageOf(error)}
      {error instanceof TextrailError &&
        error.code === "database_unavailable" &&
        " If it lasts, nothing is accepted or sent until the primary, or the network to it, is back."}
    </Callout>
  );
}

interface PagesProps<Item> {
  readonly from: Paged<Item>;
  readonly empty: VNode;
  readonly children: (items: Item[]) => ComponentChildren;
}

export function Pages<Item>({ from, empty, children }: PagesProps<Item>): VNode {
  return (
    <>
      <Loaded from={from}>{({ data }) => (data.length > 0 ? children(data) : empty)}</Loaded>
      {(from.older || from.newer) && (
        <div class="actions pager">
          <button type="button" disabled={!from.newer} onClick={from.newer}>
            Newer
          </button>
          <button type="button" disabled={!from.older} onClick={from.older}>
            Older
          </button>
        </div>
      )}
    </>
  );
}

export function AllClear({ children }: { children: string }): VNode {
  return (
    <p class="all-clear good">
      <CircleCheck size={16} />
      {children}
    </p>
  );
}
