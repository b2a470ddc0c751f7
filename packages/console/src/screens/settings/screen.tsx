import type { VNode } from "preact";
import { useSession } from "../../lib/session.ts";
import { Screen } from "../../ui/layout.tsx";
import { Keys } from "./keys.tsx";
import { Templates } from "./templates.tsx";
import { Webhooks } from "./webhooks.tsx";

export function SettingsScreen(): VNode {
  const isAdmin = useSession().identity.scopes.includes("admin");
  const note = isAdmin
    ? "A change is in force within 2 seconds, and is listed under Attention with your key's name."
    : "Keys and webhook endpoints are shown only to a live key with the admin scope.";
  return (
    <Screen title="Settings" note={note}>
      {isAdmin && <Keys />}
      <Templates />
      {isAdmin && <Webhooks />}
    </Screen>
  );
}
