/** What `startDevnet` gives. These types are published, so they name nothing of the node's insides. */

import type { Cheat, Client, Faults } from "@softbid/client/rpc";
import type { Account } from "@softbid/client/wallet";
import type { RunningNode } from "@softbid/node/runtime";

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

export interface Devnet extends DevnetHandle {
  readonly dir: string;
  /** Of the first node. */
  readonly rpcUrl: string;
  readonly client: Client;
  /** The validators, and then any followers. A restart puts a new one in its place. */
  readonly nodes: readonly RunningNode[];
  /** Funded, as `dev0`, `dev1` and so on. */
  readonly accounts: readonly Account[];
  stop(): Promise<void>;
}
