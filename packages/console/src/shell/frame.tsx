import { BookOpen, Building2, LogOut, Search, SunMoon } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { useLive } from "../lib/live.ts";
import { hrefOf, type Route } from "../lib/route.ts";
import { useSession } from "../lib/session.ts";
import { toggleTheme } from "../lib/theme.ts";
import { countWaiting } from "../screens/attention/lists.ts";
import { TenantsScreen } from "../screens/tenants.tsx";
import { Brand } from "../ui/layout.tsx";
import { Callout } from "../ui/signals.tsx";
import { Empty } from "../ui/states.tsx";
import { SECTIONS, sectionOf, TenantScreen } from "./screens.tsx";

export function Frame({ route }: { route: Route }): VNode {
  const { identity, signOut } = useSession();
  const main = useRef<HTMLElement>(null);
  const isKnown = identity.tenants.includes(route.tenant);
  useEffect(() => {
    main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [route.screen, route.id]);

  return (
    <div class="frame">
      <aside class="sidebar">
        <a href="#/" aria-label="Textrail home">
          <Brand />
        </a>
        <TenantPicker route={route} />
        {isKnown && <Navigation route={route} />}
        <footer>
          <span class="grow muted small" title={`Scopes: ${identity.scopes.join(", ")}`}>
            {identity.operator ? "Operator" : `Key: ${identity.name}`}
          </span>
          <a class="button icon" href="docs" aria-label="API reference" title="API reference">
            <BookOpen size={16} />
          </a>
          <button
            type="button"
            class="icon"
            aria-label="Switch theme"
            title="Switch theme"
            onClick={toggleTheme}
          >
            <SunMoon size={16} />
          </button>
          <button type="button" class="icon" aria-label="Sign out" title="Sign out" onClick={() => signOut()}>
            <LogOut size={16} />
          </button>
        </footer>
      </aside>
      <div class="content">
        {isKnown && <SearchBox query={route.query.get("q") ?? ""} />}
        <main ref={main} tabIndex={-1}>
          {identity.mode === "test" && (
            <Callout tone="plain" title="This is a test key. It shows only test traffic, and texts nobody." />
          )}
          {isKnown && <TenantScreen key={`${route.screen}/${route.id}`} route={route} />}
          {!route.tenant && <TenantsScreen />}
          {route.tenant && !isKnown && (
            <Empty icon={Building2} title={`This key has no tenant named ${route.tenant}.`}>
              <a href="#/">Go to the start</a>
            </Empty>
          )}
        </main>
      </div>
    </div>
  );
}

function TenantPicker({ route }: { route: Route }): VNode {
  const { tenants } = useSession().identity;
  if (tenants.length < 2) {
    return (
      <span class="tenant">
        <Building2 size={15} />
        {tenants[0]}
      </span>
    );
  }
  return (
    <select
      class="tenant"
      aria-label="Tenant"
      value={route.tenant}
      onChange={({ currentTarget: { value } }) =>
        location.assign(hrefOf(value ? [value, sectionOf(route)] : []))
      }
    >
      <option value="">All tenants</option>
      {tenants.map((name) => (
        <option key={name} value={name}>
          {name}
        </option>
      ))}
    </select>
  );
}

function Navigation({ route }: { route: Route }): VNode {
  const { href } = useSession();
  const waiting = useLive("waiting", countWaiting, 10_000).data;
  useShortcuts(
    Object.fromEntries(SECTIONS.map(({ screen }, index) => [index + 1, () => location.assign(href(screen))])),
  );
  return (
    <nav aria-label="Screens">
      {SECTIONS.map(({ screen, label, icon: Icon }, index) => (
        <a
          key={screen}
          href={href(screen)}
          aria-current={screen === sectionOf(route) && "page"}
          aria-keyshortcuts={`${index + 1}`}
        >
          <Icon size={17} />
          <span class="grow">{label}</span>
          {screen === "attention" && waiting ? (
            <b class="count">{waiting}</b>
          ) : (
            <span class="shortcut" aria-hidden="true">
              {index + 1}
            </span>
          )}
        </a>
      ))}
    </nav>
  );
}

function SearchBox({ query }: { query: string }): VNode {
  const { href } = useSession();
  const input = useRef<HTMLInputElement>(null);
  useShortcuts({ "/": () => input.current?.select() });
  useEffect(() => {
    if (input.current) input.current.value = query;
  }, [query]);

  function onSubmit(event: Event): void {
    event.preventDefault();
    const q = input.current?.value.trim() ?? "";
    location.assign(q.startsWith("msg_") ? href("messages", q) : href("messages", "", { q }));
  }

  return (
    <form class="search" onSubmit={onSubmit}>
      <Search size={16} />
      <input ref={input} type="search" aria-label="Search" placeholder="Number, id, or metadata: order=17" />
      <span class="shortcut" aria-hidden="true">
        /
      </span>
    </form>
  );
}

function useShortcuts(actions: Record<string, () => void>): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const action = actions[event.key];
      const isTyping = (event.target as Element).closest("input:not([type=radio]), textarea, select, dialog");
      if (!action || isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      action();
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, [actions]);
}
