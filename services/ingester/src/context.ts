import type { Account } from "@textrail/runtime";
import type { OutcomeRecorder, Store } from "@textrail/store";

export interface IngesterContext {
  readonly store: Store;
  readonly outcomes: OutcomeRecorder;
  readonly accounts: ReadonlyMap<string, Account>;
}
