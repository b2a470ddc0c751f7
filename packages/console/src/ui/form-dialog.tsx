import type { Textrail } from "@textrail/client";
import type { ComponentChildren, VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { useSession } from "../lib/session.ts";
import { useSubmit } from "./controls.tsx";
import { Callout } from "./signals.tsx";

interface FormDialogProps {
  readonly label: string;
  readonly title: string;
  /** Resolves to what to say, and to a secret that can be shown only now. */
  readonly save: (api: Textrail, form: FormData) => Promise<{ done: string; secret?: string | undefined }>;
  readonly children: ComponentChildren;
}

/** A button that opens a form which changes a setting. */
export function FormDialog(props: FormDialogProps): VNode {
  const [isOpen, setOpen] = useState(false);
  const isAllowed = useSession().identity.scopes.includes("admin");
  return (
    <>
      <button
        type="button"
        disabled={!isAllowed}
        title={isAllowed ? undefined : "This needs a key with the admin scope."}
        onClick={() => setOpen(true)}
      >
        {props.label}
      </button>
      {isOpen && <OpenForm {...props} onClose={() => setOpen(false)} />}
    </>
  );
}

function OpenForm({ title, save, children, onClose }: FormDialogProps & { onClose(): void }): VNode {
  const { api, report } = useSession();
  const dialog = useRef<HTMLDialogElement>(null);
  const [secret, setSecret] = useState<string>();
  useEffect(() => dialog.current?.showModal(), []);
  const { isBusy, problem, onSubmit } = useSubmit(async (form) => {
    const saved = await save(api, form);
    report(saved.done);
    if (saved.secret) setSecret(saved.secret);
    else onClose();
  });
  return (
    <dialog ref={dialog} aria-label={title} onClose={onClose}>
      <h2>{title}</h2>
      <form class="stack roomy" onSubmit={onSubmit}>
        {secret ? (
          <>
            <p class="muted">Copy this now. It cannot be shown again.</p>
            <input
              aria-label="Secret"
              readOnly
              value={secret}
              onFocus={(event) => event.currentTarget.select()}
            />
          </>
        ) : (
          children
        )}
        {problem && <Callout tone="bad" title={problem} />}
        <div class="actions">
          <button type="button" onClick={onClose}>
            {secret ? "Done" : "Go back"}
          </button>
          {!secret && (
            <button type="submit" class="primary" disabled={isBusy}>
              Save
            </button>
          )}
        </div>
      </form>
    </dialog>
  );
}

/** Undefined for a field that was left empty. */
export function textIn(form: FormData, name: string): string | undefined {
  return String(form.get(name) ?? "").trim() || undefined;
}

export function listIn(form: FormData, name: string): string[] | undefined {
  return textIn(form, name)
    ?.split(/[\s,]+/)
    .filter(Boolean);
}

export function numberIn(form: FormData, name: string): number | undefined {
  const text = textIn(form, name);
  return text === undefined ? undefined : Number(text);
}
