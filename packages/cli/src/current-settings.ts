import { type Environment, loadSettings, type Settings } from "@textrail/runtime";
import { devSettings, readDevState } from "./dev-settings.ts";

/** The settings that `textrail serve` would use or, where there are none, those of `textrail dev`. */
export function currentSettings(env: Environment): Settings {
  const devState = env.ENCRYPTION_KEY || env.DATABASE_URL ? null : readDevState(env);
  return devState ? devSettings(env, devState) : loadSettings(env);
}
