import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { DamagedContent, Keyring } from "./keyring.ts";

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

test("any changed byte is damage, except in the key's id, where it does no harm", () => {
  const ring = new Keyring([newer, older]);
  const sealed = new Keyring([older]).seal("a", "secret");
  for (let at = 0; at < sealed.length; at++) {
    const changed = Buffer.from(sealed);
    changed[at] ^= 1;
    if (at < 4) expect(ring.open("a", changed).toString()).toBe("secret");
    else expect(() => ring.open("a", changed)).toThrow(DamagedContent);
    expect(() => ring.open("a", sealed.subarray(0, at))).toThrow(DamagedContent);
  }
});

test("a key that is missing is not taken for damage", () => {
  const [ring, sealed] = [new Keyring([older]), new Keyring([newer]).seal("a", "secret")];
  for (const use of [() => ring.open("a", sealed), () => ring.reseal("a", sealed)])
    expect(use).toThrow(
      expect.objectContaining({ name: "Error", message: expect.stringMatching(/lacks the key/) }),
    );
});

test("no two seals are alike", () => {
  const ring = new Keyring([newer]);
  expect(new Set(Array.from({ length: 2000 }, () => ring.seal("a", "same").toString("hex"))).size).toBe(2000);
});
