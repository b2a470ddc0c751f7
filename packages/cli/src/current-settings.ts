import { type Environment, loadSettings, type Settings } from "@textrail/runtime";
import { devSettings, readDevState } from "./dev-settings.ts";

/** The settings that `textrail serve` would use or, where there are none, those of `textrail dev`. */
export function currentSettings(env: Environment): Settings {
  return devSettingsInUse(env) ?? loadSettings(env);
}

export function devSettingsInUse(env: Environment): Settings | null {
  const devState = env.ENCRYPTION_KEY || env.DATABASE_URL ? null : readDevState(env);
  return devState && devSettings(env, devState);
}
