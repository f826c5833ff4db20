import type { Body, Chain, KeyGenerationAct, Unsigned, ValidatorKeys } from "@softbid/chain";
import type { Draft } from "../../../packages/node/src/application/draft.ts";
import type { Message } from "../../../packages/node/src/replica/messages.ts";
import type { Replica } from "../../../packages/node/src/replica/replica.ts";
import type { Machine } from "../machine.ts";
import type { Random } from "../random.ts";
import type { World } from "../world.ts";

export interface Means {
  readonly world: World;
  /** As they are for its next block. */
  readonly keys: ValidatorKeys;
  readonly random: Random;
  /** To all its peers, unless some are named. */
  send(message: Message, peers?: readonly string[]): void;
}

/** A faulty validator is an honest replica with another strategy, whose messages are changed on their way out. */
export type Cheat = (means: Means) => {
  readonly chooseBody?: (draft: Draft, chain: Chain) => Body;
  readonly chooseAct?: (act: Unsigned<KeyGenerationAct>, chain: Chain) => Unsigned<KeyGenerationAct> | undefined;
  readonly afterBlock?: (replica: Replica) => void;
  readonly hear?: (message: Message, replica: Replica) => void;
  /** What to send to this peer instead. Nothing leaves the message as it is. */
  readonly rewrite?: (message: Message, peer: Machine, replica: Replica) => Message[] | undefined;
};
