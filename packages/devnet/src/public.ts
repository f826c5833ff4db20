/** `softbid/node`: run nodes inside your own program or tests. */
export { type NodeOptions, type RunningNode, startNode } from "@softbid/node";
export type { Devnet, DevnetOptions } from "./devnet.ts";
export { startDevnet } from "./start-devnet.ts";
