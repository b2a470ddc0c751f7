import type { Feature } from "@textrail/features";
import * as listed from "./features.ts";

export const FEATURES: readonly Feature[] = Object.values(listed);
