export { type Account, Accounts, accountsOf } from "./accounts.ts";
export { parseDatabaseUrl } from "./database-url.ts";
export { isSenderIdTaken, TenantDirectory } from "./directory.ts";
export type { ProcessSettings } from "./environment.ts";
export { erasedAfterReading, erasedIn, withErased, withoutConnectTo } from "./erased.ts";
export type { EmailSettings, SqsSettings, VoiceSettings } from "./fallback.ts";
export {
  accountFault,
  forwardedEvents,
  type SettingsFeature,
  type SettingsPart,
  type TenantRoutes,
} from "./features.ts";
export { readEnvironment, readSettingsFile, usesUnsetVariable, variablesUsedBy } from "./files.ts";
export type { ApiKey, Tenant, TenantEndpoint, TenantSender, Tenants } from "./join.ts";
export { joinSettings, namesInFile, type SettingsSources, templateDigest } from "./join.ts";
export { loadSettings, refuseProblems, type Settings, salvageSettings, settingsPath } from "./load.ts";
export { type Notes, settingsWarnings, templateWarnings } from "./mistakes.ts";
export { settingsReference } from "./reference.ts";
export { resolveSender, type SenderSettings, senderSettingsSchema } from "./senders.ts";
export type { FileTenant } from "./tenant.ts";
export { type CoreSettings, tenantSchema } from "./tenant.ts";
