import { expect, test } from "vitest";
import {
  decideFileRead,
  decidePut,
  decidePutTemplate,
  MAX_MANAGED,
  NOTHING_MANAGED,
  versionOf,
} from "./managed-settings.ts";

const stateOf = (managed) => ({
  managed,
  inFile: { key: [], template: [], sender: [], webhook: [], list: [] },
});

test("at the limit an item can be changed, and none added", () => {
  const webhook = Array.from({ length: MAX_MANAGED.webhook }, (_, index) => ({ name: `w${index}` }));
  const put = (name) =>
    decidePut(stateOf({ ...NOTHING_MANAGED, webhook }), "webhook", { name, url: "new" }, {});
  expect(put("w0").action.type).toBe("action.webhook_changed");
  expect(() => put("more")).toThrow("may make 20 webhooks");
});

test("a template with broken braces is refused, unless that very text is stored already", () => {
  const template = { name: "t", body: "Hi {{name}, Rx {rx}} is ready" };
  expect(() => decidePutTemplate(stateOf(NOTHING_MANAGED), template, "a")).toThrow(
    'character 4, in "{{name}"',
  );
  const stored = { ...NOTHING_MANAGED, template: [template] };
  expect(decidePutTemplate(stateOf(stored), template, "a")).toEqual({ settings: stored });
});

test("a template's versions go on from the file to the API, and a text that returns to the file has its old one", () => {
  const read = (managed, digest) => decideFileRead(managed, { templates: digest }, [{ name: "t", digest }]);
  const first = read(NOTHING_MANAGED, "a");
  const second = read(first.settings, "b");
  const back = read(second.settings, "a");
  expect([first, second].map(({ action }) => action?.data)).toEqual([undefined, { changed: ["templates"] }]);
  expect(["a", "b"].map((digest) => versionOf(back.settings, "t", digest))).toEqual([1, 2]);
  expect(decidePutTemplate(stateOf(back.settings), { name: "t", body: "A" }, "a").action.data.version).toBe(
    3,
  );
});

test("the record of versions is bounded, and keeps each template's latest", () => {
  const busy = Array.from({ length: 4999 }, (_, index) => ({
    name: "busy",
    digest: `${index}`,
    version: index + 1,
  }));
  const versions = [{ name: "quiet", digest: "q", version: 4 }, ...busy];
  const { settings } = decidePutTemplate(
    stateOf({ ...NOTHING_MANAGED, versions }),
    { name: "busy", body: "B" },
    "new",
  );
  expect([settings.versions.length, versionOf(settings, "quiet"), versionOf(settings, "busy")]).toEqual([
    5000, 4, 5000,
  ]);
});
