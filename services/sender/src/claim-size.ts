import { type Instant, MINUTE } from "@textrail/domain";
import type { QueuedMessage } from "@textrail/store";

const MAX_CLAIM = 200;
/** A size that times out is not tried again at once, since each try stops the account for a whole timeout. */
const HOLD_MS = MINUTE;

/** How many messages an account's next claim may take. It halves with each failure, until one message stands alone. */
export class ClaimSize {
  most = MAX_CLAIM;
  #taken: readonly QueuedMessage[] = [];
  #heldUntil = 0;

  begin(): void {
    this.#taken = [];
  }

  /** The front of those that could leave. One that has failed before goes alone, and so fails no other. */
  take(ready: readonly QueuedMessage[]): readonly QueuedMessage[] {
    const suspect = ready.findIndex(({ failures }) => failures);
    this.#taken = suspect < 0 ? ready : ready.slice(0, Math.max(1, suspect));
    return this.#taken;
  }

  succeeded(now: Instant): void {
    if (now >= this.#heldUntil) this.most = Math.min(MAX_CLAIM, this.most * 2);
  }

  /** Returns the messages that the failed claim had taken. */
  failed(now: Instant): readonly QueuedMessage[] {
    const { length } = this.#taken;
    if (length !== 1) this.most = Math.ceil((length || this.most) / 2);
    this.#heldUntil = length === 1 ? 0 : now + HOLD_MS;
    return this.#taken;
  }
}
