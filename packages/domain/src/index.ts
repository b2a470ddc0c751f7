export * from "./failures.ts";
export * from "./fallback/call.ts";
export * from "./message/receipt.ts";
export * from "./money.ts";
export * from "./time.ts";
