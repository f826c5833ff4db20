/** What a devnet's parent and its nodes ask of each other. All of it is plain data, and can cross processes. */
import type { Genesis, Grant, Params, Reveal } from "@softbid/chain";
import type { BlockSummary, DevnetMethods, DevnetStatus } from "@softbid/client/rpc";
import type { Hex } from "@softbid/crypto";
import type { PeerId, RunningNode } from "@softbid/node/runtime";
import type { NodeOptions } from "@softbid/node/setup";
import type { Checkpoint } from "@softbid/node/stopped";

/** How far a node may go. */
export interface Permit {
  /** The last height that it may begin. No block passes this without a quorum, so all nodes can stop together. */
  readonly haltAfter: number;
  /** Where blocks wait to be asked for, the last height that the parent asks for. */
  readonly mineUntil?: number;
  /** The devnet is only settling its open auctions. It takes no commitments, and waits for nothing but reveals. */
  readonly closing: boolean;
}

/** The faults in force, as they bear on one node. */
export interface NodeFaults {
  readonly node: number;
  readonly status: DevnetStatus;
  readonly unreachable: readonly PeerId[];
  readonly delaysMs: Readonly<Record<PeerId, number>>;
}

export interface MemberOptions extends Omit<NodeOptions, "onBlock" | "misbehave"> {
  /** The reveal window, if this is longer than the chain's own. */
  readonly leastWindowMs?: number;
}

export interface NodeAddresses {
  readonly dir: string;
  readonly pid: number;
  readonly rpc: string;
  readonly p2p: string;
}

export function addressesOf({ dir, rpcUrl, p2pAddress }: RunningNode): NodeAddresses {
  return { dir, pid: process.pid, rpc: rpcUrl, p2p: p2pAddress };
}

/** What votes can change, as it holds for the next block. */
export interface Regime {
  readonly params: Params;
  /** The key of everyone who is or was a validator, by index. */
  readonly roster: readonly Hex[];
  /** The indices of those who are. */
  readonly validators: readonly number[];
}

export function regimeAtGenesis({ params, validators }: Genesis): Regime {
  return { params, roster: validators.map(({ publicKey }) => publicKey), validators: [...validators.keys()] };
}

/** How far a node's chain has come. */
export interface Head {
  readonly height: number;
  readonly regime: Regime;
}

export interface Opened extends Head {
  readonly addresses: NodeAddresses;
  /** Unless it is a mere follower. */
  readonly publicKey: Hex | undefined;
}

export interface SavedState extends Checkpoint {
  /** For the pack of that block. */
  readonly reveals: readonly Reveal[];
}

/** What the parent can ask of a node. */
export interface NodeCalls {
  open(options: MemberOptions, faults: NodeFaults): Promise<Opened>;
  permit(permit: Permit): Promise<void>;
  setFaults(faults: NodeFaults): Promise<void>;
  /** The balance rides in this validator's statements until a block carries it, or it is withdrawn. */
  requestGrant(grant: Grant): Promise<void>;
  awaitsGrant(grant: Grant): Promise<boolean>;
  withdrawGrant(grant: Grant): Promise<void>;
  /** The senders of the bids that the next block would forfeit. */
  listUnrevealed(): Promise<string[]>;
  /** Answers once commitments have stopped coming. */
  countPending(): Promise<number>;
  /** The validators whose vote, or step of a key generation, waits here for a block. */
  listActors(): Promise<number[]>;
  isEngineReady(): Promise<boolean>;
  saveState(): Promise<SavedState>;
  /** Lets go of the folder and the peers, but not of the RPC's clients. */
  suspend(): Promise<void>;
  /** Gives what the folder holds now. */
  resume(faults: NodeFaults): Promise<Head>;
}

/** What a node can ask of the parent. */
export interface ParentCalls {
  /** Passes on a call that a client has made to the node. */
  control(name: keyof DevnetMethods, params: unknown): Promise<unknown>;
  /** Passes on a call of `mine` that has come to a node outside the set. */
  mine(params: unknown): Promise<{ height: number }>;
  seeBlock(block: BlockSummary, regime: Regime): Promise<void>;
  /** Some commitment has reached the node. */
  seeBid(): Promise<void>;
}

export interface Launched {
  readonly node: NodeCalls;
  /** Resolves with why the node ended. */
  readonly ended: Promise<string>;
  stop(): Promise<void>;
}

/** Makes room for a node, in this process or in one of its own. */
export type Launch = (dir: string, parent: ParentCalls) => Launched;
