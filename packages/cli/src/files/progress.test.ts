import { expect, test } from "vitest";
import { progressLine } from "./progress.ts";

test.each([
  ["queued", 0, "Waiting for its turn…"],
  ["running", 0.5, "████████████░░░░░░░░░░░░  50%  600,000 rows, 3 rejected"],
  ["loading", 0.999, "███████████████████████░  99%  600,000 rows, 3 rejected"],
  ["running", null, "600,000 rows, 3 rejected"],
])("shows an upload that is %s at %s", (status, progress, line) => {
  expect(progressLine({ status, progress, rows: { total: 600_000, rejected: 3 } })).toBe(line);
});
