/** What `startDevnet` takes and gives. These types are published, so they name nothing of the node's insides. */

import type { BidFileOptions } from "@softbid/bid-files/options";
import type { ParamsInput, Settings } from "@softbid/chain";
import type { Cheat, Client, Faults } from "@softbid/client/rpc";
import type { Account } from "@softbid/client/wallet";
import type { RunningNode } from "@softbid/node";

export interface DevnetOptions extends Omit<BidFileOptions, "onProgress"> {
  /** Kept, and resumed as it is if it holds a chain. By default a temporary folder, which `stop` removes. */
  readonly dir?: string;
  /** The default is 1. */
  readonly validators?: number;
  /** What orders the blocks. CometBFT must be installed. */
  readonly engine?: "builtin" | "cometbft";
  readonly params?: ParamsInput;
  /** The path of a module with your own fee rule. */
  readonly rule?: string;
  readonly mnemonic?: string;
  /** How many of the mnemonic's accounts to fund. */
  readonly accounts?: number;
  /** With false, blocks come only from the `mine` method. With `"auto"`, they also come while a bid is open. */
  readonly mining?: boolean | "auto";
  /** Fixes the keys, and so the draws. Anyone who knows it can predict them. */
  readonly seed?: number | string;
  /** Simulated bids in each auction. The default is none. */
  readonly load?: number;
  /** Simulated bids take from 1 to this many slots. */
  readonly maxSlots?: number;
  /** How many more auctions a simulated bid that loses takes part in, up to `params.maxPatience`. */
  readonly patience?: number;
  /** The path of a bid file to replay, a block per auction. After its end the chain goes on without them. */
  readonly bids?: string;
  /** The share of simulated bidders who never reveal. */
  readonly withhold?: number;
  /** Validator 0 and a share of 0.3, unless given. */
  readonly misbehave?: readonly (Pick<Cheat, "kind"> & Partial<Cheat>)[];
}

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
  /** These three take some blocks, and return once the change is in force. */
  addValidator(): Promise<{ validator: number; node: number; rpc: string; height: number }>;
  /** Its node goes on as a follower. Give several at once if more than one is stopped. */
  removeValidator(index: number | readonly number[]): Promise<{ height: number }>;
  /** A new `mechanism` brings its own default `ruleOptions` and `maxPatience`. */
  setParams(params: Pick<ParamsInput, keyof Settings>): Promise<{ height: number }>;
}

export interface Devnet extends DevnetHandle {
  readonly dir: string;
  /** Of the first node. */
  readonly rpcUrl: string;
  readonly client: Client;
  /** The validators, and then those that were added, in order. A restart puts a new one in its place. */
  readonly nodes: readonly RunningNode[];
  /** Funded, as `dev0`, `dev1` and so on. */
  readonly accounts: readonly Account[];
  stop(): Promise<void>;
}
