import type { Identity, Textrail } from "@textrail/client";
import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { hrefOf, useRoute } from "../lib/route.ts";
import { connect, messageOf, type Session, SessionContext } from "../lib/session.ts";
import { Skeleton } from "../ui/states.tsx";
import { Frame } from "./frame.tsx";
import { SignIn } from "./sign-in.tsx";

/** In the tab's own storage, so the key is gone when the tab is closed. */
const STORED_KEY = "textrail.key";
const TOAST_MS = 6000;

interface Account {
  readonly client: Textrail;
  readonly identity: Identity;
}

export function App(): VNode {
  const [account, setAccount] = useState<Account | null>();
  const [notice, setNotice] = useState<string>();

  async function signIn(key: string): Promise<void> {
    const client = connect(key);
    const identity = await client.getIdentity();
    sessionStorage.setItem(STORED_KEY, key);
    setAccount({ client, identity });
  }

  function signOut(why?: string): void {
    sessionStorage.removeItem(STORED_KEY);
    setNotice(why);
    setAccount(null);
  }

  useEffect(() => {
    const key = sessionStorage.getItem(STORED_KEY);
    if (!key) return setAccount(null);
    // The key is kept, so that a reload signs in again once the server is back.
    signIn(key).catch((error: unknown) => {
      setNotice(messageOf(error));
      setAccount(null);
    });
  }, []);

  if (account === undefined) return <Skeleton />;
  return account ? <SignedIn {...account} signOut={signOut} /> : <SignIn signIn={signIn} notice={notice} />;
}

function SignedIn({ client, identity, signOut }: Account & Pick<Session, "signOut">): VNode {
  const asked = useRoute();
  const tenant = asked.tenant || (identity.tenants.length > 1 ? "" : (identity.tenants[0] ?? ""));
  const api = useMemo(() => client.with({ tenant: tenant || undefined }), [client, tenant]);
  const [toast, setToast] = useState({ text: "", tone: "good", revision: 0 });
  useEffect(() => {
    const timer = setTimeout(() => setToast((last) => ({ ...last, text: "" })), TOAST_MS);
    return () => clearTimeout(timer);
  }, [toast.revision]);

  const session: Session = {
    api,
    identity,
    tenant,
    signOut,
    revision: toast.revision,
    href: (screen, id = "", query = {}) => hrefOf([tenant, screen, id], query),
    report: (text, tone = "good") => setToast((last) => ({ text, tone, revision: last.revision + 1 })),
  };
  return (
    <SessionContext value={session}>
      <Frame key={tenant} route={{ ...asked, tenant }} />
      <div role="status">{toast.text && <p class={`toast key ${toast.tone}`}>{toast.text}</p>}</div>
    </SessionContext>
  );
}
