export * from "./campaigns.ts";
export * from "./common.ts";
export * from "./contacts.ts";
export * from "./imports.ts";
export * from "./messages.ts";
export * from "./operations.ts";
export * from "./present.ts";
export * from "./stats.ts";
