import type { Supervision } from "./cluster/running-devnet.ts";
import { controlMethods } from "./controls.ts";
import type { DevnetHandle } from "./devnet.ts";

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
