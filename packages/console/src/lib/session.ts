import { type Identity, Textrail } from "@textrail/client";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Query } from "./route.ts";

export interface Session {
  readonly api: Textrail;
  readonly identity: Identity;
  /** Empty on the screen of all tenants. */
  readonly tenant: string;
  /** The address of one of the tenant's screens. */
  href(screen: string, id?: string, query?: Query): string;
  /** Says what came of an action, and has the screen read its data again. */
  report(text: string, tone?: "good" | "bad"): void;
  /** Goes up with each report. */
  readonly revision: number;
  signOut(why?: string): void;
}

export const SessionContext = createContext<Session | null>(null);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error("Nobody is signed in");
  return session;
}

/** Screens poll, which is their retry. */
export function connect(key: string): Textrail {
  return new Textrail({ url: new URL(".", location.href).href, key, maxRetries: 0 });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
