import type { Textrail } from "@textrail/client";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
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

interface DialogButtonProps {
  readonly label: string;
  readonly title: string;
  readonly children: (close: () => void) => ComponentChildren;
}

/** A button for admins that opens a dialog, whose content starts afresh each time. */
export function DialogButton({ label, title, children }: DialogButtonProps): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [isOpen, setOpen] = useState(false);
  const isAllowed = useSession().identity.scopes.includes("admin");
  useLayoutEffect(() => dialog.current?.showModal(), [isOpen]);
  return (
    <>
      <button
        type="button"
        disabled={!isAllowed}
        title={isAllowed ? undefined : "This needs a key with the admin scope."}
        onClick={() => setOpen(true)}
      >
        {label}
      </button>
      {isOpen && (
        // Closed by the browser, and not just removed, so that the focus goes back to the button.
        <dialog ref={dialog} aria-label={title} onClose={() => setOpen(false)}>
          <h2>{title}</h2>
          {children(() => dialog.current?.close())}
        </dialog>
      )}
    </>
  );
}

/** A button that opens a form which changes a setting. */
export function FormDialog(props: FormDialogProps): VNode {
  return (
    <DialogButton label={props.label} title={props.title}>
      {(close) => <OpenForm {...props} onClose={close} />}
    </DialogButton>
  );
}

function OpenForm({ save, children, onClose }: FormDialogProps & { onClose(): void }): VNode {
  const { api, report } = useSession();
  const [secret, setSecret] = useState<string>();

  const { isBusy, problem, onSubmit } = useSubmit(async (form) => {
    const saved = await save(api, form);
    report(saved.done);
    if (saved.secret) setSecret(saved.secret);
    else onClose();
  });
  return (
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
