import { openNode, type RunningNode } from "@softbid/node/runtime/node";
import type { NodeOptions } from "@softbid/node/runtime/node-options";
import type { NodeAddresses, Order, Report } from "./messages.ts";

export function addressesOf({ dir, rpcUrl, p2pAddress }: RunningNode): NodeAddresses {
  return { dir, pid: process.pid, rpc: rpcUrl, p2p: p2pAddress };
}

/** A supervisor that has gone is noticed by the channel closing, so a failed send needs no handling. */
function report(message: Report): Promise<unknown> {
  return new Promise((sent) => process.send?.(message, sent));
}

/** Runs a node as a devnet's child. It ends when the channel closes, so it cannot outlive its supervisor. */
export async function runSupervised(options: NodeOptions): Promise<void> {
  try {
    const { node, replica, pace } = await openNode({
      ...options,
      onBlock: (block) => report({ type: "block", block }),
    });
    process.on("disconnect", node.stop).on("SIGTERM", node.stop).on("SIGINT", node.stop);
    process.on("message", ({ haltAfter, closing }: Order) => {
      Object.assign(pace, { haltAfter, closing });
      replica.wake();
    });
    pace.haltAfter = 0;
    report({ type: "ready", height: replica.chain.height, addresses: addressesOf(node) });
    if (process.connected) replica.start();
    else await node.stop();
    await node.stopped;
  } catch (error) {
    process.exitCode = 1;
    await report({ type: "failed", cause: (error as Error).message });
  }
  process.exit();
}
