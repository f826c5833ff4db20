import { isDeepStrictEqual } from "node:util";
import type { ValidatorKeys } from "@softbid/chain";
import type { Clock, Listener, PeerNetwork, Strategy } from "@softbid/node/runtime";
import { strategyFor } from "@softbid/node/runtime";
import type { Conditions } from "../calls.ts";

/** Makes one node suffer the faults that are in force, which may change at any time. */
export class NodeConditions {
  #current: Conditions;
  #network: PeerNetwork | undefined;

  constructor(first: Conditions) {
    this.#current = first;
  }

  get current(): Conditions {
    return this.#current;
  }

  impose(next: Conditions): void {
    if (!isDeepStrictEqual(next.unreachable, this.#current.unreachable)) this.#network?.cutOff(next.unreachable);
    this.#current = next;
  }

  strategy(keys: ValidatorKeys): Strategy {
    const now = () => {
      const cheats = this.#current.status.faults.cheats.filter(({ validator }) => validator === keys.index);
      // A validator that has stopped padding still reveals the bids that it has made.
      return strategyFor([...cheats, { kind: "fake-bids", share: 0 }], keys);
    };
    return {
      chooseBody: (draft) => now().chooseBody(draft),
      extraVotes: (vote, chain) => now().extraVotes(vote, chain),
      afterBlock: (chain, bids) => now().afterBlock(chain, bids),
    };
  }

  /** Returns a listener that hears each peer as late as the delays say. */
  connect(network: PeerNetwork, listener: Listener, clock: Clock): Listener {
    this.#network = network;
    network.cutOff(this.#current.unreachable);
    return {
      ...listener,
      receive: (delivery) => {
        const delayMs = this.#current.delaysMs[delivery.peer];
        if (delayMs) clock.after(delayMs, () => listener.receive(delivery));
        else listener.receive(delivery);
      },
    };
  }
}
