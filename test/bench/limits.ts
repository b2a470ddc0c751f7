import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";

const AREAS = [206, 303, 312, 415, 503, 617, 702, 713, 808, 917];

const SPELLINGS = [
  (area, office, line) => `(${area}) ${office}-${line}`,
  (area, office, line) => `${area}-${office}-${line}`,
  (area, office, line) => `${area}.${office}.${line}`,
  (area, office, line) => `+1 ${area} ${office} ${line}`,
  (area, office, line) => `1${area}${office}${line}`,
  (area, office, line) => `+1${area}${office}${line}`,
];

/** Distinct numbers, in no order, as people type them. */
export function numberAt(row) {
  const local = String(6_000_000 + ((Math.floor(row / AREAS.length) * 7919) % 4_000_000));
  return SPELLINGS[row % SPELLINGS.length](AREAS[row % AREAS.length], local.slice(0, 3), local.slice(3));
}

export async function writeLimits(path, rows) {
  function* lines() {
    yield "phone,limit\n";
    for (let row = 0; row < rows; row += 1) {
      yield `${numberAt(row)},${1 + (row % 50)}\n`;
    }
  }
  await pipeline(lines, createWriteStream(path));
  return path;
}
