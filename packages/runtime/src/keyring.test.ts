import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { Keyring } from "./keyring.ts";

const [older, newer] = [randomBytes(32), randomBytes(32)];

test("any key of the ring opens, and only the first seals", () => {
  const ring = new Keyring([newer, older]);
  expect(ring.open("a", new Keyring([older]).seal("a", "secret")).toString()).toBe("secret");
  expect(() => new Keyring([older]).open("a", ring.seal("a", "secret"))).toThrow(/lacks the key/);
});

test("a value opens only unchanged, and for its owner", () => {
  const ring = new Keyring([newer]);
  const sealed = ring.seal("a", "secret");
  expect(() => ring.open("b", sealed)).toThrow();
  sealed[17] ^= 1;
  expect(() => ring.open("a", sealed)).toThrow();
});

test("no two seals are alike", () => {
  const ring = new Keyring([newer]);
  expect(new Set(Array.from({ length: 2000 }, () => ring.seal("a", "same").toString("hex"))).size).toBe(2000);
});
