import type { Commitment, FinalBlock } from "@softbid/chain";
import type { Refusal } from "@softbid/client/rpc";
import type { Message } from "../../packages/node/src/replica/messages.ts";
import type { Machine } from "./machine.ts";
import type { World } from "./world.ts";

/** What the checks and the bidders see of a run. */
export interface Observer {
  started?(machine: Machine): void;
  sent?(machine: Machine, message: Message): void;
  received?(machine: Machine, message: Message): void;
  saved?(machine: Machine, final: FinalBlock): void;
  /** By a customer's wallet. */
  committed?(machine: Machine, commitment: Commitment, refusal: Refusal | undefined): void;
  readClock?(machine: Machine, nowMs: number): void;
  dropped?(machine: Machine, peer: Machine, reason: string): void;
  /** Once for each height, in order, when `world.head` has it. A header commits to the state, so one node's copy stands for all. */
  extended?(final: FinalBlock): void;
}

/** Reads from the disk, since a machine that crashes just after a save never announces that block. */
export function chainFollower(world: World, observers: readonly Observer[]): Observer {
  const follow = ({ disk }: Machine) => {
    for (const final of disk.blocks.slice(world.head.height)) {
      world.extend(final);
      for (const observer of observers) observer.extended?.(final);
    }
  };
  return { started: follow, saved: follow };
}
