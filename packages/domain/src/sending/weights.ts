import type { SenderPolicy } from "../policy.ts";

const DEFAULT_WEIGHT = 1;

export function weightOf(sender: SenderPolicy): number {
  return sender.weight ?? DEFAULT_WEIGHT;
}

/** Whether weights share out the new recipients among these senders of one tier. */
export function areWeighted(peers: readonly SenderPolicy[]): boolean {
  return peers.some(({ weight }) => weight !== undefined) && peers.some((sender) => weightOf(sender) > 0);
}

/**
 * Weighted rendezvous hashing. Every worker draws the same sender for a recipient, and raising one sender's
 * weight moves recipients only to that sender.
 */
export function drawSender(peers: readonly SenderPolicy[], recipient: string): SenderPolicy {
  const score = (sender: SenderPolicy): number =>
    weightOf(sender) / -Math.log(unitHash(`${sender.id} ${recipient}`));
  return peers.reduce((leader, sender) => (score(sender) > score(leader) ? sender : leader));
}

/** Between 0 and 1, and neither. FNV-1a, then mixed, since numbers in a list differ only in their last digits. */
function unitHash(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  for (const factor of [0x85ebca6b, 0xc2b2ae35]) hash = Math.imul(hash ^ (hash >>> 16), factor);
  return (((hash ^ (hash >>> 16)) >>> 0) + 0.5) / 2 ** 32;
}
