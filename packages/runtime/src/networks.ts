import { isIP } from "node:net";
import ipaddr from "ipaddr.js";

/** A CIDR range, or one address. */
export function isNetwork(text: string): boolean {
  const [address = ""] = text.split("/");
  return isIP(address) > 0 && (address === text || ipaddr.isValidCIDR(text));
}

/** Whether an address is public, or lies in one of these networks. */
export function isAllowedAddress(text: string, networks: readonly string[] = []): boolean {
  // An IPv4 address in IPv6's clothing is judged as what it reaches.
  const address = ipaddr.process(text);
  const isIn = (network: string): boolean => {
    const range = ipaddr.parseCIDR(
      network.includes("/") ? network : `${network}/${isIP(network) === 4 ? 32 : 128}`,
    );
    return range[0].kind() === address.kind() && address.match(range);
  };
  const isPublic = address.range() === "unicast" && (address.kind() === "ipv4" || isIn("2000::/3"));
  return isPublic || networks.some(isIn);
}

/** A URL's host, without the brackets of an IPv6 address. */
export function hostOf(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, "");
}

interface Credentials {
  readonly user: string;
  readonly password: string;
}

/** Null when the URL has none. Throws on a percent sign that encodes nothing. */
export function credentialsIn({ username, password }: URL): Credentials | null {
  if (!username && !password) return null;
  return { user: decodeURIComponent(username), password: decodeURIComponent(password) };
}
