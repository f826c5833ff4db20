/** `softbid/node`: run nodes inside your own program or tests. */
export { type Devnet, type DevnetOptions, startDevnet } from "./devnet/in-process.ts";
export { type RunningNode, startNode } from "./runtime/node.ts";
export type { NodeOptions } from "./runtime/node-options.ts";
