import { CERTIFIED_BLOCK } from "@softbid/chain";
import type { Cheat } from "./cheat.ts";
import { propose } from "./voting.ts";

/** Says nothing at all, or nothing to some peers. */
export const withhold: Cheat = ({ world, random }) => {
  const share = random.pick([0.5, 1]);
  const isShunned = new Map<string, boolean>();
  return {
    rewrite(_, { name }) {
      if (!isShunned.has(name)) isShunned.set(name, random.chance(share));
      if (!isShunned.get(name)) return undefined;
      world.count("message withheld");
      return [];
    },
  };
};

/** Keeps its blocks from some peers and lets their requests time out, so that their wallets hear of a pack too late. */
export const stall: Cheat = ({ world, random }) => {
  const shunned = random.pick(world.chain.validators).index;
  return {
    rewrite({ type }, { role }) {
      if ((type !== "proposal" && type !== "blocks") || (role.validator ?? shunned) !== shunned) return undefined;
      world.count("block withheld");
      return [];
    },
  };
};

/** Draws every request for blocks to itself, and answers none. */
export const claimBlocks: Cheat = ({ world }) => ({
  rewrite(message) {
    if (message.type === "blocks") return [];
    if (message.type !== "status") return undefined;
    world.count("false height claimed");
    return [{ type: "status", status: { ...message.status, height: message.status.height + 1000 } }];
  },
});

/** Serves the real certificate with another header, or the real header with another body. */
export const serveFalseBlocks: Cheat = (means) => ({
  rewrite(message) {
    if (message.type !== "blocks") return undefined;
    const encodedBlocks = message.encodedBlocks.map((encoded) => {
      const { block, certificate } = CERTIFIED_BLOCK.decode(encoded);
      const forged = means.random.chance(0.5)
        ? propose(means, block.header.round, block, { timeMs: 1 }).proposal.block
        : { ...block, statements: block.statements.slice(1) };
      return CERTIFIED_BLOCK.encode({ block: forged, certificate });
    });
    means.world.count("false block served");
    return [{ ...message, encodedBlocks }];
  },
});
