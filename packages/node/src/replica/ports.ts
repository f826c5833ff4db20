/** Everything outside a replica. A node passes in the real things, and the simulator its own. */
import type { Certificate, FinalBlock, Vote } from "@softbid/chain";
import type { Proposal } from "../engines/builtin/proposal.ts";
import type { RoundValue } from "../engines/builtin/tendermint.ts";
import type { Testimony } from "../mempool/mempool.ts";
import type { Message } from "./messages.ts";

export type { Verdict } from "../mempool/mempool.ts";
export type PeerId = string;

export interface Clock {
  nowMs(): number;
  /** Returns a function that cancels the timer. */
  after(delayMs: number, action: () => void): () => void;
}

/** Any message may be lost. */
export interface Network {
  send(peers: readonly PeerId[], message: Message): void;
  /** Reaches every node, through others where need be. */
  gossip(message: Message): void;
  /** Cuts off a peer that sent what no honest node would. */
  drop(peer: PeerId, reason: string): void;
}

/** What a validator has signed at one height, and so must stand by after a restart. */
export interface SigningRecord {
  readonly height: number;
  /** Of the last round in which it signed. */
  readonly votes: readonly Vote[];
  readonly locked?: RoundValue;
  readonly valid?: { readonly proposal: Proposal; readonly prevotes: Certificate };
  readonly witness?: Testimony;
}

/** Saves become durable, and call back, in the order in which they were made. */
export interface Disk {
  saveBlock(final: FinalBlock, saved: () => void): void;
  saveSigning(record: SigningRecord, saved: () => void): void;
  /** Encoded certified blocks from this height on, as many as fit in one reply. */
  loadBlocks(from: number, loaded: (encodedBlocks: Uint8Array[]) => void): void;
}

export interface Ports {
  readonly clock: Clock;
  readonly network: Network;
  readonly disk: Disk;
}
