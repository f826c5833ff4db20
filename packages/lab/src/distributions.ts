export * from "./demand/distributions.ts";
