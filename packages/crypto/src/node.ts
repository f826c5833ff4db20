export * from "./index.ts";
export { loadBeacon } from "./node-beacon.ts";
export { nativeSignatures } from "./node-signature.ts";
