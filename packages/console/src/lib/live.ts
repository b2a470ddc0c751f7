import { type Listing, type Page, type Textrail, TextrailError } from "@textrail/client";
import { useEffect, useState } from "preact/hooks";
import { useSession } from "./session.ts";

export interface Live<Data> {
  /** The last that was read. It stays while a later read fails. */
  readonly data?: Data | undefined;
  readonly error?: unknown;
  reload(): void;
}

const EVERY_MS = 2000;
/** A server that hangs must not leave old figures looking live for long. */
const TIMEOUT_MS = 8000;

/** Keeps reading while the tab is in view. `subject` names what is read: when it changes, the data is dropped. */
export function useLive<Data>(
  subject: string,
  read: (api: Textrail) => Promise<Data>,
  everyMs: number = EVERY_MS,
): Live<Data> {
  const { api, revision, signOut } = useSession();
  const [state, setState] = useState<{ subject: string; data?: Data; error?: unknown }>({ subject });
  const [reloads, setReloads] = useState(0);

  useEffect(() => {
    const ended = new AbortController();
    const client = api.with({ signal: ended.signal, timeoutMs: TIMEOUT_MS });
    let timer = 0;
    async function poll(): Promise<void> {
      try {
        const data = await read(client);
        if (!ended.signal.aborted) setState({ subject, data });
      } catch (error) {
        if (ended.signal.aborted) return;
        if (error instanceof TextrailError && error.status === 401) signOut("The key is no longer valid.");
        setState((last) => ({ ...(last.subject === subject && last), subject, error }));
        // The same question would be refused again, and a search that is too broad is dear.
        if (error instanceof TextrailError && error.status === 422) return;
      }
      if (!ended.signal.aborted) timer = setTimeout(pollInView, everyMs);
    }
    function pollInView(): void {
      if (!document.hidden) poll();
      else document.addEventListener("visibilitychange", poll, { once: true, signal: ended.signal });
    }
    poll();
    return () => {
      ended.abort();
      clearTimeout(timer);
    };
  }, [api, subject, revision, reloads, everyMs]);

  return { ...(state.subject === subject && state), reload: () => setReloads(reloads + 1) };
}

export interface Paged<Item> extends Live<Page<Item>> {
  readonly older: (() => void) | undefined;
  readonly newer: (() => void) | undefined;
}

export function usePaged<Item>(
  subject: string,
  list: (api: Textrail) => Listing<Item>,
  everyMs: number = 5000,
): Paged<Item> {
  const [trail, setTrail] = useState({ subject, cursors: [] as string[] });
  const cursors = trail.subject === subject ? trail.cursors : [];
  const live = useLive(`${subject} ${cursors.length}`, (api) => list(api).page(cursors.at(-1)), everyMs);
  const next = live.data?.next_cursor;
  return {
    ...live,
    older: next ? () => setTrail({ subject, cursors: [...cursors, next] }) : undefined,
    newer: cursors.length > 0 ? () => setTrail({ subject, cursors: cursors.slice(0, -1) }) : undefined,
  };
}

export async function readAll<Item>(listing: Listing<Item>): Promise<Item[]> {
  const items: Item[] = [];
  for await (const item of listing) items.push(item);
  return items;
}
