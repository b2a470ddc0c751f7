import type { Textrail } from "@textrail/client";
import type { ComponentChildren, VNode } from "preact";
import { useId, useRef, useState } from "preact/hooks";
import { messageOf, useSession } from "../lib/session.ts";

interface ActionProps {
  readonly label: string;
  readonly run: (api: Textrail) => Promise<unknown>;
  /** What to say when it has worked. */
  readonly done: string;
  /** For what cannot be taken back, or stops traffic: a question, and what follows from a yes. */
  readonly confirm?: readonly [question: string, consequence: string];
  readonly scope?: "read" | "send" | "admin";
  readonly isPrimary?: boolean;
}

export function Action({ label, run, done, confirm, scope = "admin", isPrimary }: ActionProps): VNode {
  const { api, identity, report } = useSession();
  const dialog = useRef<HTMLDialogElement>(null);
  const [isBusy, setBusy] = useState(false);
  const isAllowed = identity.scopes.includes(scope);

  async function act(): Promise<void> {
    dialog.current?.close();
    setBusy(true);
    await run(api).then(
      () => report(done),
      (error: unknown) => report(messageOf(error), "bad"),
    );
    setBusy(false);
  }

  return (
    <>
      <button
        type="button"
        class={isPrimary ? "primary" : undefined}
        disabled={isBusy || !isAllowed}
        title={isAllowed ? undefined : `This needs a key with the ${scope} scope.`}
        onClick={confirm ? () => dialog.current?.showModal() : act}
      >
        {label}
      </button>
      {confirm && (
        <dialog ref={dialog} aria-label={confirm[0]}>
          <h2>{confirm[0]}</h2>
          <p class="muted">{confirm[1]}</p>
          <div class="actions">
            <button type="button" onClick={() => dialog.current?.close()}>
              Go back
            </button>
            <button type="button" class="primary" onClick={act}>
              {label}
            </button>
          </div>
        </dialog>
      )}
    </>
  );
}

interface ChoiceProps<Value extends string> {
  readonly label: string;
  readonly options: Readonly<Record<Value, string>>;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

/** Radio buttons underneath, so the arrow keys work. */
export function Choice<Value extends string>({ label, options, value, onChange }: ChoiceProps<Value>): VNode {
  const name = useId();
  return (
    <div class="choice" role="radiogroup" aria-label={label}>
      {(Object.keys(options) as Value[]).map((option) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          {options[option]}
        </label>
      ))}
    </div>
  );
}

/** `initial` is what the API takes when the field is left out. It comes first, so that a reset returns to it. */
export function Select<Value extends string>(props: {
  name: string;
  options: Readonly<Record<Value, string>>;
  initial: NoInfer<Value>;
}): VNode {
  const { name, options, initial } = props;
  return (
    <select name={name}>
      {[...new Set([initial, ...(Object.keys(options) as Value[])])].map((value) => (
        <option key={value} value={value}>
          {options[value]}
        </option>
      ))}
    </select>
  );
}

export function Field(props: { label: string; hint?: string; children: ComponentChildren }): VNode {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the control is among the children
    <label class="field">
      <span>{props.label}</span>
      {props.children}
      {props.hint && <small class="muted">{props.hint}</small>}
    </label>
  );
}

interface Submission {
  readonly isBusy: boolean;
  readonly problem: string | undefined;
  onSubmit(event: SubmitEvent): Promise<void>;
}

export function useSubmit(submit: (form: FormData) => Promise<void>): Submission {
  const [state, setState] = useState<{ isBusy: boolean; problem?: string }>({ isBusy: false });
  async function onSubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const form = new FormData(event.target as HTMLFormElement);
    setState({ isBusy: true });
    await submit(form).then(
      () => setState({ isBusy: false }),
      (error: unknown) => setState({ isBusy: false, problem: messageOf(error) }),
    );
  }
  return { isBusy: state.isBusy, problem: state.problem, onSubmit };
}
