import fc from "fast-check";
import { expect, test } from "vitest";
import { databaseUrlFault, parseDatabaseUrl } from "./database-url.ts";
import { settingsWarnings } from "./mistakes.ts";

test.each([
  "postgres://app:secret@a:5432,b:5433/app?sslmode=require",
  "postgresql://app@[::1]:5432/app",
  "postgres:///app?host=/var/run/postgresql",
  "postgres://app:p@ss@db/app",
  "postgres://db/app?user=app@server",
])("%s is read", (url) => {
  expect(databaseUrlFault(url)).toBeNull();
});

test("whatever a password holds, the host is the real one or the URL is refused, in words that hold none of it", () => {
  const marks = fc.array(
    fc.constantFrom("#", "/", "?", "@", ":", ",", "%", "&", "=", " ", "hunter", "5432"),
    { minLength: 1 },
  );
  fc.assert(
    fc.property(marks, (parts) => {
      const urlWith = (password) => `postgres://app:${password}@db.internal:6432/app`;
      const password = parts.join("");
      expect(databaseUrlFault(urlWith(encodeURIComponent(password)))).toBeNull();
      const fault = databaseUrlFault(urlWith(password));
      if (fault) expect(fault).not.toContain("hunter");
      else expect(new URL(parseDatabaseUrl(urlWith(password)).base).host).toBe("db.internal:6432");
    }),
    { seed: 14, numRuns: 3000 },
  );
});

test.each([
  [{ POSTGRES_URL: "x" }, ["POSTGRES_URL is set and DATABASE_URL is not, so the embedded database is used."]],
  [
    { STORE: "postgres://db/app" },
    ["STORE is set and DATABASE_URL is not, so the embedded database is used."],
  ],
  [
    { KAFKA_BOOTSTRAP_SERVERS: "a:1" },
    ["KAFKA_BOOTSTRAP_SERVERS is set and KAFKA_BROKERS is not, so Postgres carries the events."],
  ],
  [{ POSTGRES_URL: "x", DATABASE_URL: "y" }, []],
  [{ PUBLIC_URL: "x", HOME: "y" }, []],
])("%j is warned of with %j", (env, details) => {
  expect(settingsWarnings(env).map(({ detail }) => detail)).toEqual(details);
});
