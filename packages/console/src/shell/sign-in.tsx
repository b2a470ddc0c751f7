import type { VNode } from "preact";
import { Field, useSubmit } from "../ui/controls.tsx";
import { Brand } from "../ui/layout.tsx";
import { Callout } from "../ui/signals.tsx";

export function SignIn(props: { signIn(key: string): Promise<void>; notice: string | undefined }): VNode {
  const {
    isBusy,
    problem = props.notice,
    onSubmit,
  } = useSubmit((form) => props.signIn(String(form.get("key")).trim()));
  return (
    <main class="sign-in">
      <Brand />
      <form class="card" onSubmit={onSubmit}>
        <div>
          <h1>Sign in to the console</h1>
          <p class="muted">See whether texts are arriving, why one did not, and what to do now.</p>
        </div>
        <Field label="Key" hint="A tenant's API key, or the operator key. It stays in this tab.">
          <input name="key" type="password" autocomplete="current-password" required autofocus />
        </Field>
        {problem && <Callout tone="bad" title={problem} />}
        <button type="submit" class="primary" disabled={isBusy}>
          Sign in
        </button>
      </form>
      <a href="docs">API reference</a>
    </main>
  );
}
