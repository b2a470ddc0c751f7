import { hash } from "node:crypto";

/** Chance that depends only on the seed and on what is being decided, and so not on the order of events. */
export function chanceOf(seed) {
  const unit = (...names) => hash("sha256", `${seed} ${names.join(" ")}`, "buffer").readUInt32BE() / 2 ** 32;
  return {
    unit,
    below: (bound, ...names) => Math.floor(unit(...names) * bound),
    pick: (choices, ...names) => choices[Math.floor(unit(...names) * choices.length)],
  };
}
