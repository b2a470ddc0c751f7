import type { Campaign, Import } from "@textrail/client";

const BAR_WIDTH = 24;
const ERASE_LINE = "\r\x1b[2K";

export const formatCount = (count: number): string => count.toLocaleString("en-US");

export function progressLine({
  status,
  progress,
  rows,
}: Pick<Import | Campaign, "status" | "progress" | "rows">): string {
  if (status === "queued") return "Waiting for its turn…";
  const counts = `${formatCount(rows.total)} rows, ${formatCount(rows.rejected)} rejected`;
  if (progress === null) return counts;
  const bar = "█".repeat(Math.floor(progress * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
  return `${bar} ${String(Math.floor(progress * 100)).padStart(3)}%  ${counts}`;
}

/** Redraws one line of standard error, and only on a terminal. It is cut to fit, since a wrapped one would stay. */
export function drawProgress(line: string): void {
  if (process.stderr.isTTY)
    process.stderr.write(ERASE_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
}

export function clearProgress(): void {
  drawProgress("");
}
