import type { ComponentChildren, VNode } from "preact";
import { count } from "../lib/format.ts";
import type { Search } from "../lib/message-search.ts";
import { hrefOf } from "../lib/route.ts";
import { useSession } from "../lib/session.ts";

interface MessagesLinkProps {
  readonly to: Search;
  /** How many messages the figure stands for. With none, it leads nowhere. */
  readonly amount: number;
  /** For a screen that shows several tenants. */
  readonly tenant?: string;
  /** The figure, where it is not the amount itself. */
  readonly children?: ComponentChildren;
}

/** A figure that leads to the messages behind it. */
export function MessagesLink({ to, amount, tenant, children = count(amount) }: MessagesLinkProps): VNode {
  const { href } = useSession();
  if (amount === 0) return <span>{children}</span>;
  return (
    <a class="behind" href={tenant ? hrefOf([tenant, "messages"], to) : href("messages", "", to)}>
      {children}
    </a>
  );
}
