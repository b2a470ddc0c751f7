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

export function hrefOf(parts: readonly string[], query: Record<string, string> = {}): string {
  const search = new URLSearchParams(Object.entries(query).filter(([, value]) => value)).toString();
  return `#/${parts.filter(Boolean).map(encodeURIComponent).join("/")}${search && `?${search}`}`;
}

function decode(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
