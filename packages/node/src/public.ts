/** `softbid/node`: run nodes inside your own program or tests. */
export { type Devnet, startDevnet } from "./devnet/in-process.ts";
export type { DevnetOptions } from "./devnet/options.ts";
export { type RunningNode, startNode } from "./runtime/node.ts";
export type { NodeOptions } from "./runtime/node-options.ts";
