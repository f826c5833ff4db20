import type { Cheat, Faults } from "@softbid/client/devnet-methods";
import { controlMethods } from "./methods.ts";
import type { Supervision } from "./supervision.ts";

/** The RPC's devnet methods, for the program that runs the devnet. They work whichever nodes are stopped. */
export interface DevnetHandle {
  /** Gives an id for `revert`, which may be used again and again. */
  snapshot(): Promise<string>;
  revert(id: string): Promise<void>;
  /** It takes a block. */
  setBalance(address: string, balance: bigint): Promise<void>;
  stopNode(node: number): Promise<Faults>;
  restartNode(node: number): Promise<Faults>;
  /** The nodes that no group names form one more. */
  partition(groups: readonly (readonly number[])[]): Promise<Faults>;
  /** Of every node, unless one is named. */
  delay(ms: number, node?: number): Promise<Faults>;
  /** Ends the partition and every delay. */
  heal(): Promise<Faults>;
  addFollower(): Promise<{ node: number; rpc: string }>;
  misbehave(validator: number, kind: Cheat["kind"], share?: number): Promise<Faults>;
  behave(validator: number): Promise<Faults>;
}

export function handleOf({ controls, cluster }: Supervision): DevnetHandle {
  const methods = controlMethods(controls);
  return {
    snapshot: async () => (await methods.snapshot.answer({})).id,
    revert: async (id) => void (await methods.revert.answer({ id })),
    async setBalance(address, balance) {
      const [leader] = cluster.leaders;
      if (!leader) throw new Error("no running node has the last block. Restart one that has.");
      await leader.client.call("setBalance", { address, balance: `${balance}` });
    },
    stopNode: (node) => methods.stopNode.answer({ node }),
    restartNode: (node) => methods.restartNode.answer({ node }),
    partition: (groups) => methods.partition.answer({ groups }),
    delay: (ms, node) => methods.delay.answer({ ms, node }),
    heal: () => methods.heal.answer({}),
    addFollower: () => methods.addFollower.answer({}),
    misbehave: (validator, kind, share) => methods.misbehave.answer({ validator, kind, share }),
    behave: (validator) => methods.behave.answer({ validator }),
  };
}
