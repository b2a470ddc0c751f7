import type { ComponentChildren, VNode } from "preact";
import { useEffect } from "preact/hooks";
import { ago, moment } from "../lib/format.ts";

interface Titled {
  readonly title: string;
  readonly note?: ComponentChildren;
  readonly aside?: ComponentChildren;
  readonly children: ComponentChildren;
}

export function Screen({ title, note, aside, children }: Titled): VNode {
  useEffect(() => {
    document.title = `${title} · Textrail`;
  }, [title]);
  return (
    <>
      <header class="heading">
        <div>
          <h1>{title}</h1>
          {note && <p class="muted">{note}</p>}
        </div>
        {aside}
      </header>
      {children}
    </>
  );
}

export function Card({ title, note, aside, children }: Titled): VNode {
  return (
    <section class="card" aria-label={title}>
      <header class="heading">
        <div>
          <h2>{title}</h2>
          {note && <p class="muted small">{note}</p>}
        </div>
        {aside}
      </header>
      {children}
    </section>
  );
}

export function Stat(props: { label: string; value: ComponentChildren; note?: ComponentChildren }): VNode {
  return (
    <div class="stat">
      <dt>{props.label}</dt>
      <dd class="figure">{props.value}</dd>
      {props.note && <dd class="muted small">{props.note}</dd>}
    </div>
  );
}

/** Labels and values. Those without a value are left out. */
export function Facts({ of }: { of: readonly (readonly [string, ComponentChildren])[] }): VNode {
  return (
    <dl class="facts">
      {of
        .filter(([, value]) => value || value === 0)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

export function When({ time }: { time: string }): VNode {
  return (
    <time class="muted" dateTime={time} title={moment(time)}>
      {ago(time)}
    </time>
  );
}

export function Brand(): VNode {
  return (
    <span class="brand">
      <img src="console/logo.svg" alt="" width={24} height={24} />
      Textrail
    </span>
  );
}
