import type { Client } from "@softbid/client/client";
import type { BlockSummary } from "@softbid/client/views";
import { meshFormed } from "@softbid/node/devnet/mesh";
import type { NodeAddresses, Order } from "./messages.ts";
import { NodeProcess } from "./node-process.ts";

export interface NodeCommand {
  readonly dir: string;
  readonly flags: readonly string[];
}

export interface ClusterEvents {
  /** Once for each height, from whichever node is first. */
  block(block: BlockSummary): void;
  death(dir: string, cause: string): void;
}

/** A devnet's node processes, seen as one chain. */
export class Cluster {
  /** The highest block that any node has reported. */
  height = 0;
  readonly #nodes: readonly NodeProcess[];
  #events: ClusterEvents | undefined;
  #onChange = () => {};

  constructor(commands: readonly NodeCommand[]) {
    this.#nodes = commands.map(({ dir, flags }) => new NodeProcess(dir, flags, (block) => this.#seeBlock(block)));
  }

  get alive(): number {
    return this.#clientsFrom(0).length;
  }

  /** The nodes that have the highest block. */
  get leaders(): Client[] {
    return this.#clientsFrom(this.height);
  }

  async start(): Promise<NodeAddresses[]> {
    const addresses = await Promise.all(this.#nodes.map(({ ready }) => ready));
    await meshFormed(this.#clientsFrom(0));
    this.height = Math.max(...this.#nodes.map(({ height }) => height));
    return addresses;
  }

  listen(events: ClusterEvents): void {
    this.#events = events;
    for (const { dir, ended } of this.#nodes) {
      ended.then((cause) => {
        this.#events?.death(dir, cause);
        this.wake();
      });
    }
  }

  order(order: Order): void {
    for (const node of this.#nodes) node.order(order);
  }

  /** Checks the condition after each block, death or `wake`. False if the time runs out first. */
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
    this.#events = undefined;
    await Promise.all(this.#nodes.map((node) => node.stop()));
  }

  #clientsFrom(height: number): Client[] {
    return this.#nodes.flatMap((node) => (node.client && node.height >= height ? node.client : []));
  }

  #seeBlock(block: BlockSummary): void {
    if (block.height > this.height) {
      this.height = block.height;
      this.#events?.block(block);
    }
    this.wake();
  }
}
