import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { locateApi } from "./api.ts";
import { saveDevState } from "./dev/state.ts";

const withDev = { TEXTRAIL_DATA_DIR: mkdtempSync(join(tmpdir(), "textrail-api-")) };
const DEV = "http://127.0.0.1:9000";
saveDevState(withDev, { url: DEV, apiKey: "dev", operatorKey: "dev-operator" });
afterAll(() => rmSync(withDev.TEXTRAIL_DATA_DIR, { recursive: true }));

test.each([
  [{}, {}, DEV, "dev"],
  [{}, { PORT: "9000" }, DEV, "dev"],
  [{ url: "http://localhost:9000/" }, {}, "http://localhost:9000/", "dev"],
  [{ key: "dev-operator" }, {}, DEV, "dev-operator"],
  [{}, { API_KEY: "env" }, "http://127.0.0.1:8080", "env"],
  [{}, { API_KEY: "env", HOST: "0.0.0.0", PORT: "81" }, "http://127.0.0.1:81", "env"],
  [{}, { API_KEY: "env", HOST: "::" }, "http://[::1]:8080", "env"],
  [{}, { API_KEY: "env", TEXTRAIL_URL: "https://env", PORT: "81" }, "https://env", "env"],
  [{ tenant: "acme" }, { API_KEY: "env", OPERATOR_KEY: "operator" }, "http://127.0.0.1:8080", "operator"],
  [
    { url: "https://flag", key: "flag" },
    { API_KEY: "env", TEXTRAIL_URL: "https://env" },
    "https://flag",
    "flag",
  ],
])("the flags %j and the variables %j call %s with the key %s", (flags, env, url, key) => {
  expect(locateApi(flags, { ...withDev, ...env })).toMatchObject({ url, key });
});

test("the key of textrail dev goes to no other address", () => {
  expect(() => locateApi({ url: "https://elsewhere" }, withDev)).toThrow("There is no API key");
});
