import { BUSES } from "@textrail/test/stack";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { CHECKS } from "./checks.ts";
import { startWorld } from "./world.ts";

describe.each(BUSES)("the core and every feature, on the %s bus", (bus) => {
  let world;

  beforeAll(async () => {
    world = await startWorld(Object.keys(CHECKS), { bus });
  });
  afterAll(() => world?.stop());

  test.for(Object.entries(CHECKS))("%s", { timeout: 180_000 }, async ([name, check]) => {
    expect(await check(await world.fill(name))).toEqual([]);
  });
});
