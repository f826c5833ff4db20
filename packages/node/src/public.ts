/** `softbid/node`: run nodes inside your own program or tests. */
export type { Devnet } from "./devnet/devnet.ts";
export { startDevnet } from "./devnet/in-process.ts";
export type { DevnetOptions } from "./devnet/options.ts";
export type { NodeOptions } from "./runtime/node-options.ts";
export type { RunningNode } from "./runtime/running-node.ts";
export { startNode } from "./runtime/start-node.ts";
