export * from "./calls.ts";
export * from "./log.ts";
export * from "./projections.ts";
export * from "./uploads.ts";

export * from "./work.ts";
