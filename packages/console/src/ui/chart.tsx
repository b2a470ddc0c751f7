import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { count, short } from "../lib/format.ts";
import { ticksUpTo } from "./scale.ts";

interface Series {
  readonly name: string;
  /** A class that sets `--tone`. */
  readonly tone: string;
  /** The messages of the whole series. */
  readonly href?: string;
}

export interface Point {
  /** On the axis. */
  readonly label: string;
  /** In the tooltip. */
  readonly title: string;
  /** One for each series. */
  readonly values: readonly number[];
  /** Its messages, which a click or Enter leads to. */
  readonly href?: string;
}

interface ChartProps {
  readonly name: string;
  readonly shape: "columns" | "lines";
  readonly series: readonly Series[];
  readonly points: readonly Point[];
  /** The room that each label needs on the axis. */
  readonly labelWidth?: number;
}

interface Plot extends Pick<ChartProps, "series" | "points"> {
  readonly slot: number;
  x(index: number): number;
  y(value: number): number;
}

const HEIGHT = 200;
const MARGIN = { top: 8, right: 12, bottom: 24, left: 36 };
const KEY_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity };

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

const leadOf = (point: Point | undefined): string | undefined =>
  point && sum(point.values) > 0 ? point.href : undefined;

function follow(point: Point | undefined): void {
  const href = leadOf(point);
  if (href) location.assign(href);
}

/** Stacked columns or lines. The pointer and the arrow keys move a cursor, whose values are read out too. */
export function Chart({ name, shape, series, points, labelWidth = 64 }: ChartProps): VNode {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [cursor, setCursor] = useState<number | null>(null);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setWidth(entry?.contentRect.width ?? 0));
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  const heights = points.flatMap(({ values }) => (shape === "columns" ? sum(values) : values));
  const ticks = ticksUpTo(Math.max(0, ...heights));
  const slot = Math.max(1, width - MARGIN.left - MARGIN.right) / points.length;
  const plot: Plot = {
    series,
    points,
    slot,
    x: (index) => MARGIN.left + (index + 0.5) * slot,
    y: (value) => MARGIN.top + (1 - value / Math.max(...ticks)) * (HEIGHT - MARGIN.top - MARGIN.bottom),
  };
  const last = points.length - 1;
  const moveTo = (index: number): void => setCursor(Math.max(0, Math.min(last, index)));
  const point = points[cursor ?? last];
  const reading = series.map((each, index) => `${each.name} ${count(point?.values[index] ?? 0)}`).join(", ");

  const indexAt = (event: MouseEvent): number => Math.floor((event.offsetX - MARGIN.left) / slot);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Enter") follow(point);
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    moveTo((cursor ?? last) + step);
  }

  return (
    <div
      ref={frame}
      class={leadOf(point) ? "chart leads" : "chart"}
      role="slider"
      tabIndex={0}
      aria-label={name}
      aria-valuemin={0}
      aria-valuemax={last}
      aria-valuenow={cursor ?? last}
      aria-valuetext={`${point?.title}: ${reading}`}
      onKeyDown={onKeyDown}
      onFocus={() => moveTo(cursor ?? last)}
      onBlur={() => setCursor(null)}
      onPointerMove={(event) => moveTo(indexAt(event))}
      onClick={(event) => follow(points[indexAt(event)])}
      onPointerLeave={() => setCursor(null)}
    >
      <svg width={width} height={HEIGHT} aria-hidden="true">
        {cursor !== null && (
          <rect class="cursor" x={plot.x(cursor) - slot / 2} width={slot} height={plot.y(0)} rx={3} />
        )}
        <Axes {...plot} ticks={ticks} labelEvery={Math.ceil(labelWidth / slot)} />
        {shape === "columns" ? <Columns {...plot} /> : <Lines {...plot} />}
      </svg>
      {cursor !== null && point && (
        <Tooltip series={series} point={point} x={plot.x(cursor)} gap={slot / 2 + 6} width={width} />
      )}
    </div>
  );
}

function Axes(props: Plot & { ticks: readonly number[]; labelEvery: number }): VNode {
  const { points, slot, x, y, ticks, labelEvery } = props;
  const last = points.length - 1;
  return (
    <g class="axes">
      {ticks.map((tick) => (
        <g key={tick} transform={`translate(${MARGIN.left} ${y(tick)})`}>
          <line x2={slot * points.length} />
          <text x={-8} dy="0.32em" text-anchor="end">
            {short(tick)}
          </text>
        </g>
      ))}
      {points.map(
        ({ label, title }, index) =>
          (last - index) % labelEvery === 0 && (
            <text key={title} x={x(index)} y={HEIGHT - 6} text-anchor="middle">
              {label}
            </text>
          ),
      )}
    </g>
  );
}

function Columns({ series, points, slot, x, y }: Plot): VNode {
  const width = Math.min(32, slot * 0.68);
  return (
    <g>
      {points.flatMap(({ title, values }, index) =>
        series.map(({ name, tone }, layer) => (
          <rect
            key={`${title} ${name}`}
            class={`column ${tone}`}
            x={x(index) - width / 2}
            y={y(sum(values.slice(0, layer + 1)))}
            width={width}
            height={y(0) - y(values[layer] ?? 0)}
            rx={1.5}
          />
        )),
      )}
    </g>
  );
}

function Lines({ series, points, x, y }: Plot): VNode {
  return (
    <g>
      {series.map(({ name, tone }, layer) => {
        const path = points.map(({ values }, index) => `${x(index)},${y(values[layer] ?? 0)}`).join(" ");
        return (
          <g key={name} class={tone}>
            <polygon class="area" points={`${x(0)},${y(0)} ${path} ${x(points.length - 1)},${y(0)}`} />
            <polyline class="line" points={path} />
          </g>
        );
      })}
    </g>
  );
}

function Tooltip(props: {
  series: readonly Series[];
  point: Point;
  x: number;
  gap: number;
  width: number;
}): VNode {
  const { series, point, x, gap, width } = props;
  return (
    <div class="tooltip" style={x < width / 2 ? { left: `${x + gap}px` } : { right: `${width - x + gap}px` }}>
      <strong>{point.title}</strong>
      {series.map(({ name, tone }, index) => (
        <div key={name}>
          <span class={`key ${tone}`}>{name}</span>
          {count(point.values[index] ?? 0)}
        </div>
      ))}
      {leadOf(point) && <p class="muted">Click or Enter to list them</p>}
    </div>
  );
}

export function Legend({ series }: { series: readonly Series[] }): VNode {
  return (
    <ul class="legend">
      {series.map(({ name, tone, href }) => (
        <li key={name} class={`key ${tone}`}>
          {href ? (
            <a class="behind" href={href}>
              {name}
            </a>
          ) : (
            name
          )}
        </li>
      ))}
    </ul>
  );
}
