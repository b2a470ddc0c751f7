import { expect, test } from "vitest";
import { createLogger } from "./log.ts";

test("an error is logged without what a library has hung on it", () => {
  let line = "";
  const cause = new Error("550 no such user ann@example.com, or +14155550123");
  const error = Object.assign(new Error("Failed query: select\nparams: hello", { cause }), {
    code: "X1",
    headers: { authorization: "secret" },
  });
  createLogger("info", { write: (text) => (line = text) }).error({ err: error }, "failed");
  expect(JSON.parse(line).err).toMatchObject({ message: "Failed query: select", code: "X1" });
  expect(line).not.toMatch(/secret|hello|ann@|5550123/);
});
