import { useEffect, useState } from "preact/hooks";

/** `#/tenant/screen/id?query`. It lives in the fragment, so that phone numbers reach no proxy's log. */
export interface Route {
  readonly tenant: string;
  readonly screen: string;
  readonly id: string;
  readonly query: URLSearchParams;
}

export function useRoute(): Route {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const follow = (): void => setHash(location.hash);
    addEventListener("hashchange", follow);
    follow();
    return () => removeEventListener("hashchange", follow);
  }, []);
  const [path = "", search] = hash.slice(2).split("?");
  const [tenant = "", screen = "", id = ""] = path.split("/").map(decode);
  return { tenant, screen, id, query: new URLSearchParams(search) };
}

/** What is empty is left out. */
export type Query = Readonly<Record<string, string | undefined>>;

export function hrefOf(parts: readonly string[], query: Query = {}): string {
  const given = Object.entries(query).flatMap(([name, value]) => (value ? [[name, value]] : []));
  const search = new URLSearchParams(given).toString();
  return `#/${parts.filter(Boolean).map(encodeURIComponent).join("/")}${search && `?${search}`}`;
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
