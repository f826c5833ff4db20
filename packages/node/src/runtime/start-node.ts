import { openNode } from "./node.ts";
import type { NodeOptions } from "./node-options.ts";
import type { RunningNode } from "./running-node.ts";

export async function startNode(options: NodeOptions): Promise<RunningNode> {
  const { node, replica } = await openNode(options);
  replica.start();
  return node;
}
