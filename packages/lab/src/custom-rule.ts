export * from "./custom/custom-rule.ts";
