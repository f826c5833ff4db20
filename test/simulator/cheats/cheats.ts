import { MAX_VALIDATORS_EVER, type ValidatorKeys } from "@softbid/chain";
import type { Message } from "../../../packages/node/src/replica/messages.ts";
import type { Replica } from "../../../packages/node/src/replica/replica.ts";
import { HONEST, type Strategy } from "../../../packages/node/src/replica/strategy.ts";
import { strategyFor } from "../../../packages/node/src/strategies/strategies.ts";
import type { Machine } from "../machine.ts";
import type { World } from "../world.ts";
import * as changing from "./changing.ts";
import type { Cheat, Means } from "./cheat.ts";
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

/** For a chain that changes. */
export const CHANGE_CHEATS = { ...changing } satisfies Record<string, Cheat>;

const ALL_CHEATS = { ...CHEATS, ...CHANGE_CHEATS };
export type CheatName = keyof typeof ALL_CHEATS;

export interface Cheater {
  readonly strategy: Strategy;
  rewrite(message: Message, peer: Machine): Message[] | undefined;
  hear(message: Message, replica: Replica): void;
}

function keysOf(machine: Machine): ValidatorKeys {
  return {
    secretKey: machine.secretKey as string,
    get index() {
      return machine.index ?? MAX_VALIDATORS_EVER;
    },
    get beaconSecretKey() {
      return machine.replica?.seat.keys?.beaconSecretKey;
    },
  };
}

/** Of the cheats that would change a message, the first has its way. */
export function cheaterOf(world: World, machine: Machine): Cheater {
  const { name, cheats: names } = machine.role;
  const means: Means = {
    world,
    keys: keysOf(machine),
    random: world.random(`cheats ${name}`),
    send: (message, peers) => machine.send(message, peers),
  };
  // Padding comes last, so that it can take the room that the other moves made.
  const cheats = names
    .toSorted((a, b) => Number(a === "pad") - Number(b === "pad"))
    .map((cheat) => ALL_CHEATS[cheat](means));
  return {
    strategy: {
      ...HONEST,
      chooseBody: (draft) => {
        const { chain } = machine.replica ?? {};
        if (!chain) return draft.body;
        return cheats.reduce((body, cheat) => cheat.chooseBody?.({ ...draft, body }, chain) ?? body, draft.body);
      },
      chooseAct(act) {
        const { chain } = machine.replica ?? {};
        for (const { chooseAct } of cheats) {
          const chosen = chain && chooseAct ? chooseAct(act, chain) : act;
          if (chosen !== act) return chosen;
        }
        return act;
      },
      afterBlock() {
        for (const cheat of cheats) if (machine.replica) cheat.afterBlock?.(machine.replica);
      },
    },
    hear(message, replica) {
      for (const cheat of cheats) cheat.hear?.(message, replica);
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
