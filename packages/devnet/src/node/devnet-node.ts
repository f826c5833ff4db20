import { isDeepStrictEqual } from "node:util";
import type { Chain, Grant } from "@softbid/chain";
import { DEVNET_METHOD_NAMES } from "@softbid/client/rpc";
import {
  type ChainStore,
  type Clock,
  type Core,
  type CoreSetup,
  type Listener,
  openNode,
  openUnlessHeld,
  type PeerNetwork,
  ReplaceableCore,
  type Replica,
  type RpcServer,
  type RunningNode,
  type Strategy,
  strategyFor,
} from "@softbid/node/runtime";
import {
  addressesOf,
  type Head,
  type MemberOptions,
  type NodeCalls,
  type NodeFaults,
  type ParentCalls,
  type Permit,
  type Regime,
} from "../calls.ts";
import { CONTROLS } from "../controls.ts";
import { Burst } from "./burst.ts";
import { DevnetPace } from "./pace.ts";

function regimeOf({ rules, roster, validators }: Chain): Regime {
  return {
    params: rules.params,
    roster: roster.map(({ publicKey }) => publicKey),
    validators: validators.members.map(({ index }) => index),
  };
}

/** A real node, with the devnet in its hooks. Its faults may change at any time. */
export class DevnetNode implements NodeCalls {
  readonly #parent: ParentCalls;
  readonly #onOpen: (node: RunningNode) => void;
  readonly #burst = new Burst();
  #faults!: NodeFaults;
  #pace!: DevnetPace;
  #core!: ReplaceableCore;
  #server!: RpcServer;

  constructor(parent: ParentCalls, onOpen: (node: RunningNode) => void) {
    this.#parent = parent;
    this.#onOpen = onOpen;
  }

  async open({ leastWindowMs = 0, ...options }: MemberOptions, faults: NodeFaults) {
    this.#faults = faults;
    const { node, server } = await openNode(
      // A parent that has gone is noticed in other ways.
      {
        ...options,
        onBlock: (block) => this.#parent.seeBlock(block, regimeOf(this.#core.replica.chain)).catch(() => {}),
      },
      async (setup, store) => {
        const open = (store: ChainStore) => this.#openCore(setup, store, leastWindowMs);
        this.#core = new ReplaceableCore(setup, await open(store), open);
        return this.#core;
      },
    );
    this.#server = server;
    this.#onOpen(node);
    return { ...this.#start(), addresses: addressesOf(node), publicKey: this.#core.replica.seat.publicKey };
  }

  async permit(permit: Permit): Promise<void> {
    this.#pace.permit(permit);
    this.#core.replica.wake();
  }

  async setFaults(faults: NodeFaults): Promise<void> {
    if (!isDeepStrictEqual(faults.unreachable, this.#faults.unreachable)) this.#core.network.cutOff(faults.unreachable);
    this.#faults = faults;
  }

  async requestGrant(grant: Grant): Promise<void> {
    this.#core.replica.app.grants.request(grant);
  }

  async awaitsGrant({ address }: Grant): Promise<boolean> {
    return this.#core.replica.app.grants.has(address);
  }

  async withdrawGrant(grant: Grant): Promise<void> {
    this.#core.replica.app.grants.withdraw(grant);
  }

  async listUnrevealed(): Promise<string[]> {
    const { chain, mempool } = this.#core.replica;
    return chain.state.packed.commitments.flatMap(({ sender }, position) =>
      mempool.reveals.has(position) ? [] : sender,
    );
  }

  async countPending(): Promise<number> {
    await this.#burst.ended();
    return this.#core.replica.mempool.commitments.size;
  }

  async listActors(): Promise<number[]> {
    return this.#core.replica.mempool.acts.all().map(({ validator }) => validator);
  }

  async isEngineReady(): Promise<boolean> {
    return this.#core.replica.isEngineReady;
  }

  async saveState() {
    const { chain, mempool } = this.#core.replica;
    const { height, ledger } = chain.state;
    return { height, ledger, accounts: [...chain.accounts.all()], reveals: [...mempool.reveals.values()] };
  }

  suspend(): Promise<void> {
    return this.#core.close();
  }

  async resume(faults: NodeFaults): Promise<Head> {
    this.#faults = faults;
    await this.#core.reopen();
    this.#server.publish("reverts", { height: this.#core.replica.chain.height });
    return this.#start();
  }

  #start(): Head {
    const { replica } = this.#core;
    replica.start();
    return { height: replica.chain.height, regime: regimeOf(replica.chain) };
  }

  async #openCore(setup: CoreSetup, store: ChainStore, leastWindowMs: number): Promise<Core> {
    this.#pace = Object.assign(new DevnetPace(setup.pace.blockTimeMs, setup.pace.manual), { leastWindowMs });
    const methods = DEVNET_METHOD_NAMES.map((name) => {
      return [name, { ...CONTROLS[name], answer: (params: unknown) => this.#parent.control(name, params) }];
    });
    const core = await openUnlessHeld(
      {
        ...setup,
        pace: this.#pace,
        strategy: setup.keys.own && this.#strategy(setup.keys.own),
        extension: { methods: Object.fromEntries(methods), status: () => this.#faults.status },
        listen: (network, replica, clock) => this.#listen(network, replica, clock),
      },
      store,
    );
    const call: Core["call"] = (method, params) => {
      if (method === "commit") this.#noticeBid();
      if (method === "mine" && !core.replica.seat.isMember) return this.#parent.mine(params);
      return core.call(method, params);
    };
    return { ...core, call };
  }

  #strategy(keys: { readonly secretKey: string }): Strategy {
    const now = () => {
      const { index } = this.#core.replica.seat;
      const cheats = this.#faults.status.faults.cheats.filter(({ validator }) => validator === index);
      // A validator that has stopped padding still reveals the bids that it has made.
      return strategyFor([...cheats, { kind: "fake-bids", share: 0 }], keys);
    };
    return {
      chooseBody: (draft) => now().chooseBody(draft),
      extraVotes: (vote, chain) => now().extraVotes(vote, chain),
      afterBlock: (chain, bids) => now().afterBlock(chain, bids),
    };
  }

  /** Hears each peer as late as the delays say. */
  #listen(network: PeerNetwork, replica: Replica, clock: Clock): Listener {
    network.cutOff(this.#faults.unreachable);
    const receive: Listener["receive"] = (delivery) => {
      if (delivery.message.type === "commitments") this.#noticeBid();
      replica.receive(delivery);
    };
    return {
      peerUp: (peer) => replica.peerUp(peer),
      peerDown: (peer) => replica.peerDown(peer),
      receive: (delivery) => {
        const delayMs = this.#faults.delaysMs[delivery.peer];
        if (delayMs) clock.after(delayMs, () => receive(delivery));
        else receive(delivery);
      },
    };
  }

  #noticeBid(): void {
    if (this.#faults.status.mining === "auto" && this.#burst.extend()) this.#parent.seeBid().catch(() => {});
  }
}
