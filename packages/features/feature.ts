import type { ApiFeature } from "@textrail/api";
import type { Recorded } from "@textrail/domain";
import type { IngesterFeature } from "@textrail/ingester";
import type { Pipeline } from "@textrail/messaging";
import type { Finding, Provider } from "@textrail/providers";
import type { Stoppable } from "@textrail/runtime";
import type { Instruments } from "@textrail/runtime/metrics";
import type { SenderFeature } from "@textrail/sender";
import type { Tenant } from "@textrail/settings";
import type { StoreFeature } from "@textrail/store";

/** All that a feature adds to the pipeline. Each part of the core declares what it takes, and is given the list. */
export interface Feature extends StoreFeature, ApiFeature, SenderFeature, IngesterFeature {
  /** By the service that runs them. A service that the core lacks runs beside `api`, or alone. */
  readonly workers?: Readonly<Record<string, (context: Pipeline) => Stoppable>>;
  /** The types that `textrail_events_total` counts. */
  readonly countedEvents?: readonly string[];
  /** Declares its metrics, and returns what counts a committed event. */
  metrics?(instruments: Instruments, tenants: () => string[]): (event: Recorded) => void;
  /** What `doctor` finds at one of a tenant's accounts. */
  diagnose?(tenant: Tenant, account: string, provider: Provider): Promise<Finding[]>;
}
