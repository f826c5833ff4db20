import type { Body, Chain, ValidatorKeys } from "@softbid/chain";
import type { Draft } from "../../../packages/node/src/application/draft.ts";
import type { Message } from "../../../packages/node/src/replica/messages.ts";
import type { Replica } from "../../../packages/node/src/replica/replica.ts";
import type { Machine } from "../machine.ts";
import type { Random } from "../random.ts";
import type { World } from "../world.ts";

export interface Means {
  readonly world: World;
  readonly keys: ValidatorKeys;
  readonly random: Random;
}

/** A faulty validator is an honest replica with another strategy, whose messages are changed on their way out. */
export type Cheat = (means: Means) => {
  readonly chooseBody?: (draft: Draft, chain: Chain) => Body;
  /** What to send to this peer instead. Nothing leaves the message as it is. */
  readonly rewrite?: (message: Message, peer: Machine, replica: Replica) => Message[] | undefined;
};
