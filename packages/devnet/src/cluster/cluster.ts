import { EventEmitter } from "node:events";
import type { BlockSummary, DevnetStatus } from "@softbid/client/rpc";
import type { AgentOptions, Conditions, Controls, Launch, Order } from "../calls.ts";
import { conditionsFor } from "./faults.ts";
import { Member, type Running } from "./member.ts";
import { meshFormed } from "./mesh.ts";

interface ClusterEvents {
  /** Once for each height, from whichever node is first. */
  block: [block: BlockSummary];
  bid: [];
  revert: [height: number];
  death: [dir: string, cause: string];
}

/** A devnet's nodes, seen as one chain. */
export class Cluster extends EventEmitter<ClusterEvents> {
  /** The highest block that any node has reported. */
  height = 0;
  status: DevnetStatus;
  readonly members: Member[];
  readonly #launch: Launch;
  #lastOrder: Order = { haltAfter: 0, closing: false };
  #onChange = () => {};

  constructor(nodes: readonly AgentOptions[], launch: Launch, status: DevnetStatus) {
    super();
    this.members = nodes.map((options) => new Member(options));
    this.#launch = launch;
    this.status = status;
  }

  get alive(): Running[] {
    return this.members.flatMap(({ running }) => running ?? []);
  }

  /** The nodes that have the highest block. */
  get leaders(): Running[] {
    return this.members.flatMap(({ running, height }) => (running && height >= this.height ? running : []));
  }

  async start(member: Member, controls: Controls): Promise<void> {
    const launched = this.#launch(member.dir, {
      ...controls,
      seeBlock: async (block) => this.#seeBlock(member, block),
      seeBid: async () => void this.emit("bid"),
    });
    await member.start(launched, this.conditionsOf(member), (cause) => {
      this.emit("death", member.dir, cause);
      this.wake();
    });
    this.height = Math.max(this.height, member.height);
    this.order(this.#lastOrder);
    this.wake();
  }

  conditionsOf(member: Member): Conditions {
    const peerIds = this.members.map(({ peerId }) => peerId);
    return conditionsFor(this.members.indexOf(member), peerIds, this.status);
  }

  /** Tells every node the status, and waits until those that may reach each other do. */
  async impose(): Promise<void> {
    // A node that does not answer is about to be reported dead.
    await Promise.allSettled(this.members.map((member) => member.running?.agent.impose(this.conditionsOf(member))));
    const { partition } = this.status.faults;
    for (const group of partition.length > 0 ? partition : [[...this.members.keys()]]) {
      await meshFormed(group.flatMap((node) => this.members[node].running?.client ?? []));
    }
  }

  order(order: Order): void {
    this.#lastOrder = order;
    for (const { agent } of this.alive) agent.order(order).catch(() => {});
  }

  /** Checks the condition after each block, start, death or `wake`. False if the time runs out first. */
  until(condition: () => boolean, patienceMs?: number): Promise<boolean> {
    return new Promise((resolve) => {
      const timer = patienceMs === undefined ? undefined : setTimeout(resolve, patienceMs, false);
      this.#onChange = () => {
        if (!condition()) return;
        clearTimeout(timer);
        resolve(true);
      };
      this.#onChange();
    });
  }

  wake(): void {
    this.#onChange();
  }

  async stop(): Promise<void> {
    this.removeAllListeners();
    await Promise.all(this.members.map((member) => member.stop()));
  }

  #seeBlock(member: Member, block: BlockSummary): void {
    member.height = block.height;
    if (block.height > this.height) {
      this.height = block.height;
      this.emit("block", block);
    }
    this.wake();
  }
}
