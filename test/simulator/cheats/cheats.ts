import type { Message } from "../../../packages/node/src/replica/messages.ts";
import type { Replica } from "../../../packages/node/src/replica/replica.ts";
import { HONEST, type Strategy } from "../../../packages/node/src/replica/strategy.ts";
import { strategyFor } from "../../../packages/node/src/strategies/strategies.ts";
import type { Machine } from "../machine.ts";
import type { World } from "../world.ts";
import type { Cheat } from "./cheat.ts";
import { drop, ignore, pad } from "./mining.ts";
import { claimBlocks, serveFalseBlocks, stall, withhold } from "./serving.ts";
import { doubleSign, ignoreLock, misdate, nameAnotherBuilder } from "./voting.ts";
import { hideReveals, lieAboutTime, lieInStatements, sendBadShares } from "./witnessing.ts";

/** One that `--misbehave` offers. */
function builtIn(kind: "drop-reveals" | "ignore-commitments"): Cheat {
  return ({ keys, random }) => ({ chooseBody: strategyFor([{ kind, share: random.pick([0.5, 1]) }], keys).chooseBody });
}

export const MINING_CHEATS = { ignore, drop, pad, stall } satisfies Record<string, Cheat>;

export const CHEATS = {
  doubleSign,
  ignoreLock,
  nameAnotherBuilder,
  misdate,
  lieInStatements,
  lieAboutTime,
  hideReveals,
  sendBadShares,
  withhold,
  claimBlocks,
  serveFalseBlocks,
  dropReveals: builtIn("drop-reveals"),
  ignoreCommitments: builtIn("ignore-commitments"),
  ...MINING_CHEATS,
} satisfies Record<string, Cheat>;

export type CheatName = keyof typeof CHEATS;

export interface Cheater {
  readonly strategy: Strategy;
  rewrite(message: Message, peer: Machine): Message[] | undefined;
}

/** Of the cheats that would change a message, the first has its way. */
export function cheaterOf(world: World, machine: Machine): Cheater {
  const { name, validator, cheats: names } = machine.role;
  const means = { world, keys: world.chain.validators[validator as number], random: world.random(`cheats ${name}`) };
  // Padding comes last, so that it can take the room that the other moves made.
  const cheats = names
    .toSorted((a, b) => Number(a === "pad") - Number(b === "pad"))
    .map((cheat) => CHEATS[cheat](means));
  return {
    strategy: {
      ...HONEST,
      chooseBody: (draft) => {
        const { chain } = machine.replica ?? {};
        if (!chain) return draft.body;
        return cheats.reduce((body, cheat) => cheat.chooseBody?.({ ...draft, body }, chain) ?? body, draft.body);
      },
    },
    rewrite(message, peer) {
      for (const cheat of cheats) {
        const instead = cheat.rewrite?.(message, peer, machine.replica as Replica);
        if (instead) return instead;
      }
      return undefined;
    },
  };
}
