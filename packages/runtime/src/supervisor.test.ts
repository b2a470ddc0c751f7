import { expect, test } from "vitest";
import { supervise } from "./supervisor.ts";

test("starts, replaces and stops workers to match, and waits at the end for those that are still stopping", async () => {
  const log = [];
  let change;
  let finish;
  const finished = new Promise((resolve) => {
    finish = resolve;
  });
  const onChange = (listener) => {
    change = listener;
    return () => log.push("unsubscribed");
  };
  const supervisor = supervise(
    { current: () => ({ kept: [1], changed: [1], dropped: [1] }), onChange },
    (all) =>
      Object.entries(all).map(([name, settings]) => ({
        name,
        settings,
        start() {
          log.push(`start ${name}`);
          return { stop: async () => log.push(`stop ${name}`) && name === "dropped" && finished };
        },
      })),
  );
  expect(log.splice(0)).toEqual(["start kept", "start changed", "start dropped"]);

  change({ kept: [1], changed: [2], added: [1] });
  expect(log.splice(0)).toEqual(["stop changed", "stop dropped", "start changed", "start added"]);

  const stopped = supervisor.stop().then(() => log.push("stopped"));
  await new Promise(setImmediate);
  expect(log.splice(0)).toEqual(["unsubscribed", "stop kept", "stop changed", "stop added"]);
  finish();
  await stopped;
  expect(log).toEqual(["stopped"]);
});
