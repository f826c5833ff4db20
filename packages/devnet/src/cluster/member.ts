import { Client } from "@softbid/client/rpc";
import type { Hex } from "@softbid/crypto";
import type { PeerId } from "@softbid/node/runtime";
import { checkedEndpoint } from "@softbid/node/setup";
import type { Head, Launched, MemberOptions, NodeAddresses, NodeFaults } from "../calls.ts";

export interface Running extends Launched {
  readonly client: Client;
}

/** One of a devnet's nodes, through all its stops and restarts. */
export class Member {
  readonly dir: string;
  /** The last that it reported. */
  head: Head | undefined;
  publicKey: Hex | undefined;
  /** Present only while the node is up. */
  running: Running | undefined;
  /** Of its latest run. */
  addresses!: NodeAddresses;
  #options: MemberOptions;
  #launched: Launched | undefined;

  constructor(options: MemberOptions) {
    this.dir = options.dir;
    this.#options = options;
  }

  get height(): number {
    return this.head?.height ?? 0;
  }

  get peerId(): PeerId | undefined {
    return this.addresses && checkedEndpoint(this.addresses.p2p).peerId;
  }

  /** Rejects with the node's own words if it cannot start. `onDeath` is not called for a `stop`. */
  async start(launched: Launched, faults: NodeFaults, onDeath: (cause: string) => void): Promise<void> {
    this.#launched = launched;
    const { addresses, publicKey, ...head } = await launched.node.open(this.#options, faults).catch(async (error) => {
      await this.stop();
      throw error;
    });
    if (this.#launched !== launched) return;
    this.head = head;
    this.publicKey = publicKey;
    this.addresses = addresses;
    // Its clients find it at the same address after a restart.
    this.#options = { ...this.#options, rpcPort: Number(new URL(addresses.rpc).port || 80) };
    const running = { ...launched, client: new Client(addresses.rpc) };
    this.running = running;
    launched.ended.then((cause) => {
      if (this.running !== running) return;
      this.running = undefined;
      onDeath(cause);
    });
  }

  async stop(): Promise<void> {
    const launched = this.#launched;
    this.running = this.#launched = undefined;
    await launched?.stop();
  }
}
