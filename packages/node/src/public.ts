/** The node's part of `softbid/node`. Its types are published, so they name nothing of the node's insides. */
import { warnOfUnknown } from "@softbid/options";
import { openNode } from "./runtime/node.ts";
import { type NodeOptions, nodeOptions } from "./runtime/node-options.ts";
import type { RunningNode } from "./runtime/running-node.ts";

export type { NodeOptions, RunningNode };

export async function startNode(options: NodeOptions): Promise<RunningNode> {
  warnOfUnknown("startNode", Object(options), Object.keys(nodeOptions.shape));
  const { node, replica } = await openNode(options);
  replica.start();
  return node;
}
