/** What a devnet's supervisor and its nodes ask of each other. All of it is plain data, and can cross processes. */
import type { Reveal } from "@softbid/chain";
import type { BlockSummary, Cheat, DevnetStatus, Faults } from "@softbid/client/rpc";
import type { PeerId } from "@softbid/node/runtime";
import type { NodeOptions } from "@softbid/node/setup";
import type { Checkpoint } from "@softbid/node/stopped";

export interface Order {
  /** The last height that the node may begin. */
  readonly haltAfter: number;
  /** Where blocks wait to be asked for, the last height that the supervisor asks for. */
  readonly mineUntil?: number;
  /** The devnet is only settling its open auctions. */
  readonly closing: boolean;
}

/** The faults in force, as they bear on one node. */
export interface Conditions {
  readonly node: number;
  readonly status: DevnetStatus;
  readonly unreachable: readonly PeerId[];
  readonly delaysMs: Readonly<Record<PeerId, number>>;
}

export interface AgentOptions extends Omit<NodeOptions, "onBlock" | "misbehave"> {
  /** The reveal window, if this is longer than the chain's own. */
  readonly leastWindowMs?: number;
}

export interface NodeAddresses {
  readonly dir: string;
  readonly pid: number;
  readonly rpc: string;
  readonly p2p: string;
}

export interface Capture extends Checkpoint {
  /** For the pack of that block. */
  readonly reveals: readonly Reveal[];
}

/** A devnet's hand inside one node. */
export interface Agent {
  open(options: AgentOptions, conditions: Conditions): Promise<{ height: number; addresses: NodeAddresses }>;
  order(order: Order): Promise<void>;
  impose(conditions: Conditions): Promise<void>;
  /** Answers once commitments have stopped coming. */
  countPending(): Promise<number>;
  capture(): Promise<Capture>;
  /** Lets go of the folder and the peers, but not of the RPC's clients. */
  suspend(): Promise<void>;
  /** Gives the height that the folder holds now. */
  resume(conditions: Conditions): Promise<number>;
}

/** What a user can do to a running devnet, through any of its nodes. */
export interface Controls {
  snapshot(): Promise<{ id: string; height: number }>;
  revert(id: string): Promise<{ height: number }>;
  stopNode(node: number): Promise<Faults>;
  restartNode(node: number): Promise<Faults>;
  partition(groups: Faults["partition"]): Promise<Faults>;
  delay(ms: number, node?: number): Promise<Faults>;
  heal(): Promise<Faults>;
  addFollower(): Promise<Faults["followers"][number]>;
  misbehave(cheat: Cheat): Promise<Faults>;
  behave(validator: number): Promise<Faults>;
}

export interface Supervisor extends Controls {
  seeBlock(block: BlockSummary): Promise<void>;
  /** Some commitment has reached the node. */
  seeBid(): Promise<void>;
}

export interface Launched {
  readonly agent: Agent;
  /** Resolves with why the node ended. */
  readonly ended: Promise<string>;
  stop(): Promise<void>;
}

/** Makes room for a node, in this process or in one of its own. */
export type Launch = (dir: string, supervisor: Supervisor) => Launched;
