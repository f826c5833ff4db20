export * from "./market/equilibrium.ts";
