export * from "./compare/compare.ts";
