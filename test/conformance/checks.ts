import { erasedMeansErased, goneWithRetention } from "./erased.ts";
import { fairShares, worstBodiesAreRefused } from "./fair-shares.ts";
import { leastPower } from "./least-power.ts";
import { allOnRecord } from "./on-record.ts";
import { faultStaysSmall } from "./small-faults.ts";

/** Each has a tenant of its own, by this name, and returns what it finds broken. */
export const CHECKS = {
  "small-faults": faultStaysSmall,
  "fair-shares": fairShares,
  "worst-bodies": worstBodiesAreRefused,
  erasure: erasedMeansErased,
  retention: goneWithRetention,
  "least-power": leastPower,
  "on-record": allOnRecord,
};
