/** `softbid/node`: run nodes inside your own program or tests. */

export type { RunningNode } from "@softbid/node/runtime";
export { startNode } from "@softbid/node/runtime";
export type { NodeOptions } from "@softbid/node/setup";
export type { Devnet, DevnetOptions } from "./devnet.ts";
export { startDevnet } from "./start-devnet.ts";
