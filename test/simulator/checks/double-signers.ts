import type { FinalBlock } from "@softbid/chain";
import type { Message } from "../../../packages/node/src/replica/messages.ts";
import type { Machine } from "../machine.ts";
import type { Observer } from "../observer.ts";
import type { World } from "../world.ts";

/** Evidence may just miss the block after it. */
const BLOCKS_TO_SPREAD = 2;

/** On a sound network, the first honest miner to have heard of a double signature punishes it, even if its signer has left. */
export function doubleSignersPay(world: World): Observer {
  const dueHeights = new Map<number, number>();
  return {
    received({ role, replica }: Machine, message: Message) {
      if (message.type !== "evidence" || !role.isHonest || !replica?.seat.isMember) return;
      const { validator, height } = message.evidence.first;
      if (height > replica.chain.height + 1 || dueHeights.has(validator)) return;
      dueHeights.set(validator, world.head.height + 1 + BLOCKS_TO_SPREAD);
    },
    extended({ block: { header }, execution }: FinalBlock) {
      for (const [validator, dueHeight] of world.isHonest(header.miner) ? dueHeights : []) {
        if (header.height < dueHeight || execution.next.ledger.validators[validator].doubleSigned) continue;
        world.fail("double-signers pay", `honest block ${header.height} lets v${validator} off`);
      }
    },
  };
}
