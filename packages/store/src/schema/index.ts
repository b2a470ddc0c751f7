export * from "./log.ts";
export * from "./projections.ts";
export * from "./work.ts";
