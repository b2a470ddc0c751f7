import { type Doubt, excerptOf } from "@textrail/tables";
import type { FileWarning } from "../store/warnings.ts";

const MAX_WARNINGS = 20;
const MAX_SAMPLES = 5;

/** Counts one more row under its doubt's warning. `phone` is the row's number, as it was typed. */
export function withDoubt(
  warnings: readonly FileWarning[],
  { code, column, detail, cell }: Doubt,
  line: number,
  phone: string,
): readonly FileWarning[] {
  const at = warnings.findIndex((warning) => warning.detail === detail);
  const { rows, samples } = warnings[at] ?? { rows: 0, samples: [] };
  const warning = {
    code,
    column: warnings[at]?.column ?? excerptOf(column),
    detail,
    rows: rows + 1,
    samples: samples.length < MAX_SAMPLES ? [...samples, { line, value: excerptOf(cell), phone }] : samples,
  };
  if (at >= 0) return warnings.with(at, warning);
  return warnings.length < MAX_WARNINGS ? [...warnings, warning] : warnings;
}

/** A sample shows the cell alone, and so no one's number. */
export function presentWarnings(warnings: readonly FileWarning[]): FileWarning[] {
  return warnings.map((warning) => ({
    ...warning,
    samples: warning.samples.map(({ line, value }) => ({ line, value })),
  }));
}
