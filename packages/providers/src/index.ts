export type * from "./calls/call.ts";
export { createProvider } from "./create-provider.ts";
export * from "./provider.ts";
export { ProviderError } from "./provider-error.ts";
export { RETRY_FRAGMENT } from "./twilio/send.ts";
