import type { Caller } from "@softbid/client/rpc";

/** An auction settles two blocks after its pack, so on a new chain this is below 1. */
export async function lastSettledAuction(node: Caller): Promise<number> {
  return (await node.call("status")).height - 2;
}
