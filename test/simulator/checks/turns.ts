import { Chain, proposerOf } from "@softbid/chain";
import type { Observer } from "../observer.ts";
import type { World } from "../world.ts";

/** On a sound network nobody can make an honest miner miss its turn, and so hand its block and its pay to the next. */
export function honestMinersKeepTurns(world: World): Observer {
  const { rules } = world.chain;
  let { ledger } = new Chain(rules).state;
  return {
    extended({ block: { header }, execution }) {
      for (let round = 0; round < header.round; round++) {
        const proposer = proposerOf(rules, ledger, header.height, round);
        if (world.isHonest(proposer)) world.fail("honest turns", `v${proposer} at ${header.height}/${round}`);
      }
      ledger = execution.next.ledger;
    },
  };
}
