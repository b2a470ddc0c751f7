import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, it } from "vitest";
import { TABLE_LIMITS } from "../limits.ts";
import { splitRows } from "./split-rows.ts";

async function split(text, chunkLength) {
  const rows = [];
  const chunks = text.match(new RegExp(`.{1,${chunkLength}}`, "gs")) ?? [];
  for await (const batch of splitRows(chunks, ",", TABLE_LIMITS)) rows.push(...batch);
  return rows;
}

it("splits well-formed text as csv-parse does, wherever the chunks end", async () => {
  const quoted = fc.string({ unit: fc.constantFrom(..."a ,\n", '""') }).map((cell) => `"${cell}"`);
  const row = fc
    .array(fc.oneof(quoted, fc.stringMatching(/^[ab ]{0,3}$/)))
    .map((cells) => ["x", ...cells].join(","));
  await fc.assert(
    fc.asyncProperty(
      fc.array(row),
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.integer({ min: 1, max: 20 }),
      async (rows, lineEnd, length) => {
        const text = rows.join(lineEnd);
        const expected = parse(text, { relax_column_count: true, record_delimiter: lineEnd });
        expect((await split(text, length)).map(({ cells }) => cells)).toEqual(expected);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

it("accounts for every row, wherever quotes stray", async () => {
  const name = fc.string({ unit: fc.constantFrom(...'a "'), maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(name, name)),
      fc.integer({ min: 1, max: 50 }),
      async (names, length) => {
        const text = names.map(([first, last]) => `${first},4155550123,${last}`).join("\n");
        expect((await split(text, length)).map(({ line }) => line)).toEqual(names.map((_, at) => at + 1));
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});
