import {
  Activity,
  BellRing,
  FileUp,
  KeyRound,
  type LucideIcon,
  MessagesSquare,
  RadioTower,
  Send,
  Settings,
  Siren,
} from "lucide-preact";
import type { VNode } from "preact";
import type { Route } from "../lib/route.ts";
import { AlertsScreen } from "../screens/alerts.tsx";
import { AttentionScreen } from "../screens/attention/screen.tsx";
import { CodesScreen } from "../screens/codes.tsx";
import { ContactScreen } from "../screens/contact.tsx";
import { FilesScreen } from "../screens/files/screen.tsx";
import { MessageScreen } from "../screens/message/screen.tsx";
import { OverviewScreen } from "../screens/overview/screen.tsx";
import { SearchScreen } from "../screens/search/screen.tsx";
import { SendScreen } from "../screens/send.tsx";
import { SendersScreen } from "../screens/senders.tsx";
import { SettingsScreen } from "../screens/settings/screen.tsx";

/** In the order of the navigation. A screen's shortcut is its position. */
export const SECTIONS: readonly { screen: string; label: string; icon: LucideIcon }[] = [
  { screen: "overview", label: "Overview", icon: Activity },
  { screen: "messages", label: "Messages", icon: MessagesSquare },
  { screen: "attention", label: "Attention", icon: BellRing },
  { screen: "senders", label: "Senders", icon: RadioTower },
  { screen: "send", label: "Send", icon: Send },
  { screen: "files", label: "Files", icon: FileUp },
  { screen: "codes", label: "Codes", icon: KeyRound },
  { screen: "alerts", label: "Alerts", icon: Siren },
  { screen: "settings", label: "Settings", icon: Settings },
];

export function sectionOf({ screen }: Route): string {
  if (screen === "contacts") return "messages";
  return SECTIONS.some((section) => section.screen === screen) ? screen : "overview";
}

export function TenantScreen({ route }: { route: Route }): VNode {
  const { screen, id, query } = route;
  switch (screen) {
    case "messages":
      return id ? <MessageScreen id={id} /> : <SearchScreen query={query} />;
    case "contacts":
      return <ContactScreen phone={id} />;
    case "attention":
      return <AttentionScreen />;
    case "senders":
      return <SendersScreen />;
    case "send":
      return <SendScreen />;
    case "codes":
      return <CodesScreen />;
    case "alerts":
      return <AlertsScreen />;
    case "settings":
      return <SettingsScreen />;
    case "files":
      return <FilesScreen />;
    default:
      return <OverviewScreen query={query} />;
  }
}
