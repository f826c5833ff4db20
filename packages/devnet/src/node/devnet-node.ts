import type { Rules } from "@softbid/chain";
import type { Conduct, Extension, Listener, NodeKeys, Replica, RunningNode } from "@softbid/node/runtime";
import { DevnetPace, type OpenedNode, openNode } from "@softbid/node/runtime";
import type { Agent, AgentOptions, Capture, Conditions, NodeAddresses, Order, Supervisor } from "../calls.ts";
import { balanceMethod, controlMethods } from "../controls.ts";
import { Lull } from "./burst.ts";
import { NodeConditions } from "./suffer.ts";

export function addressesOf({ dir, rpcUrl, p2pAddress }: RunningNode): NodeAddresses {
  return { dir, pid: process.pid, rpc: rpcUrl, p2p: p2pAddress };
}

/** Runs one node for a supervisor. The node begins no block until it is told that it may. */
export class NodeAgent implements Agent {
  readonly #supervisor: Supervisor;
  readonly #onOpen: (node: RunningNode) => void;
  readonly #lull = new Lull();
  #conditions!: NodeConditions;
  #pace!: DevnetPace;
  #opened!: OpenedNode;

  constructor(supervisor: Supervisor, onOpen: (node: RunningNode) => void) {
    this.#supervisor = supervisor;
    this.#onOpen = onOpen;
  }

  async open(options: AgentOptions, conditions: Conditions): Promise<{ height: number; addresses: NodeAddresses }> {
    this.#conditions = new NodeConditions(conditions);
    this.#opened = await openNode(
      // A supervisor that has gone is noticed in other ways.
      { ...options, onBlock: (block) => this.#supervisor.seeBlock(block).catch(() => {}) },
      (_, rules, keys) => this.#conduct(options, rules, keys),
    );
    this.#onOpen(this.#opened.node);
    return { height: this.#start(), addresses: addressesOf(this.#opened.node) };
  }

  async order({ haltAfter, mineUntil = 0, closing }: Order): Promise<void> {
    Object.assign(this.#pace, { haltAfter, closing, mineUntil: Math.max(mineUntil, this.#pace.mineUntil) });
    this.#replica.wake();
  }

  async impose(conditions: Conditions): Promise<void> {
    this.#conditions.impose(conditions);
  }

  async countPending(): Promise<number> {
    await this.#lull.reached();
    return this.#replica.mempool.commitments.size;
  }

  async capture(): Promise<Capture> {
    const { chain, mempool } = this.#replica;
    const { height, ledger } = chain.state;
    return { height, ledger, accounts: [...chain.accounts.all()], reveals: [...mempool.reveals.values()] };
  }

  suspend(): Promise<void> {
    return this.#opened.slot.suspend();
  }

  async resume(conditions: Conditions): Promise<number> {
    this.#conditions.impose(conditions);
    Object.assign(this.#pace, { haltAfter: 0, mineUntil: 0 });
    await this.#opened.slot.resume();
    this.#opened.server.nudge();
    return this.#start();
  }

  get #replica(): Replica {
    return this.#opened.slot.core.replica;
  }

  #start(): number {
    this.#replica.start();
    return this.#replica.chain.height;
  }

  #conduct({ blockTimeMs, mining, leastWindowMs }: AgentOptions, { params }: Rules, { validator }: NodeKeys): Conduct {
    this.#pace = new DevnetPace(blockTimeMs ?? params.blockTimeMs, mining === false, leastWindowMs);
    this.#pace.haltAfter = 0;
    return {
      pace: this.#pace,
      strategy: validator && this.#conditions.strategy(validator),
      extension: this.#extension(),
      connect: (network, replica, clock) => this.#conditions.connect(network, this.#listenerFor(replica), clock),
      onCall: (method) => method === "commit" && this.#noticeBid(),
    };
  }

  #extension(): Extension {
    const setBalance = balanceMethod(() => this.#opened.slot.core.live);
    return {
      methods: { ...controlMethods(this.#supervisor, this.#conditions.current.node), setBalance },
      status: () => this.#conditions.current.status,
    };
  }

  #listenerFor(replica: Replica): Listener {
    return {
      peerUp: (peer) => replica.peerUp(peer),
      peerDown: (peer) => replica.peerDown(peer),
      receive: (delivery) => {
        if (delivery.message.type === "commitments") this.#noticeBid();
        replica.receive(delivery);
      },
    };
  }

  #noticeBid(): void {
    if (this.#conditions.current.status.mining !== "auto") return;
    if (this.#lull.stir()) this.#supervisor.seeBid().catch(() => {});
  }
}
