import { buildWithout } from "@textrail/test/weakened";
import { expect, test } from "vitest";
import { CHECKS } from "./checks.ts";
import { startWorld } from "./world.ts";

const NOTHING = "undefined";
/** Several times what the whole product needs. */
const PATIENCE = { timeoutMs: 8000 };

test.concurrent.for([
  ["small-faults", { decideAfterDamage: "[]" }, "The damaged text is not failed"],
  ["fair-shares", { serveInTurns: NOTHING }, "Another tenant's text got 503"],
  ["worst-bodies", { checkJsonBounds: NOTHING, checkListBounds: NOTHING }, "sendBatch answers a full"],
  ["erasure", { eraseFromSettings: "[]" }, "getList still has the person"],
  ["retention", { enforceRetention: NOTHING }, "outlives retention"],
  ["least-power", { testTenantOf: "arguments[0]" }, "shows live data to a test key"],
  ["on-record", { recordAction: NOTHING }, "cancelCampaign declares"],
])(
  "the check %s fails without %o",
  { timeout: 240_000 },
  async ([name, results, finding], { onTestFinished }) => {
    const { command, remove } = await buildWithout(results);
    const world = await startWorld([name], { command });
    onTestFinished(() => world.stop().finally(remove));
    expect(await CHECKS[name](await world.fill(name), PATIENCE)).toContainEqual(
      expect.stringContaining(finding),
    );
  },
);
