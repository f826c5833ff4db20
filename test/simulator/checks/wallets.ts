import type { Block } from "@softbid/chain";
import type { Observer } from "../observer.ts";
import type { World } from "../world.ts";

/** On a sound network, a wallet with one live honest node never forfeits, whatever the faulty validators do. */
export function walletsNeverForfeit(world: World): Observer {
  const packs = new Map<number, Block["pack"]>();
  return {
    extended({ block, execution }) {
      const auction = block.header.height - 2;
      packs.set(block.header.height, block.pack);
      for (const [position, { sender }] of (packs.get(auction) ?? []).entries()) {
        const { outcome } = execution.result.settle.receipts[position];
        if (outcome !== "forfeited" || !world.isOneOf("customers", sender)) continue;
        world.fail("no wallet forfeits", `position ${position} of auction ${auction}`);
      }
    },
  };
}
