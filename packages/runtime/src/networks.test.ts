import { expect, test } from "vitest";
import { isAllowedAddress, isNetwork } from "./networks.ts";

test.for([
  ..."0.0.0.0 10.0.0.1 100.64.0.1 127.0.0.2 169.254.169.254 172.31.0.1 192.168.0.1 198.18.0.1 224.0.0.1 255.255.255.255".split(
    " ",
  ),
  ...":: ::1 ::7f00:1 ::ffff:10.0.0.1 64:ff9b::a00:1 2002:a00:1:: fd00:ec2::254 fe80::1 fec0::1 ff02::1".split(
    " ",
  ),
])("%s is not public", (address) => {
  expect(isAllowedAddress(address)).toBe(false);
});

test.for(["1.1.1.1", "172.32.0.1", "::ffff:1.1.1.1", "2606:4700::1"])("%s is public", (address) => {
  expect(isAllowedAddress(address)).toBe(true);
});

test("a network lets in its own addresses, and no others", () => {
  const allowed = (address) => isAllowedAddress(address, ["10.1.0.0/16", "fd00::/8", "127.0.0.1"]);
  expect(["10.1.2.3", "::ffff:10.1.2.3", "fd12::1", "127.0.0.1"].filter(allowed)).toHaveLength(4);
  expect(["10.2.0.1", "fc00::1", "127.0.0.2", "::1"].filter(allowed)).toEqual([]);
});

test("a network is an address in its usual form, with a length that fits it", () => {
  expect(
    ["10.0.0.0/8", "::1", "fd00::/8", "", "10/8", "10.0.0.0/33", "10.0.0.0/", "intranet"].filter(isNetwork),
  ).toEqual(["10.0.0.0/8", "::1", "fd00::/8"]);
});
