import type { Body } from "@softbid/chain/block";
import type { Chain } from "@softbid/chain/chain";
import type { ValidatorKeys } from "@softbid/chain/statement";
import type { Draft } from "@softbid/node/application/draft";
import type { Message } from "@softbid/node/replica/messages";
import type { Replica } from "@softbid/node/replica/replica";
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
