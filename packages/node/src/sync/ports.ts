/** What lies outside a replica, whichever engine it runs. A node passes in the real things, and the simulator its own. */
import type { Verdict } from "../mempool/mempool.ts";

export type { Verdict };
export type PeerId = string;

export interface Clock {
  /** The time of day, for blocks. It jumps when it is corrected, or the machine wakes. */
  nowMs(): number;
  /** A time that never jumps, if the machine has one. */
  steadyMs?(): number;
  /** Returns a function that cancels the timer. */
  after(delayMs: number, action: () => void): () => void;
}

/** Any message may be lost. */
export interface Network<Message> {
  send(peers: readonly PeerId[], message: Message): void;
  /** Reaches every node, through others where need be. */
  gossip(message: Message): void;
  /** Cuts off a peer that sent what no honest node would. */
  drop(peer: PeerId, reason: string): void;
}

export interface Delivery<Message> {
  readonly peer: PeerId;
  readonly message: Message;
  /** Only gossip has it. */
  readonly judged?: (verdict: Verdict) => void;
}

/** Hears the network. */
export interface Listener<Message> {
  peerUp(peer: PeerId): void;
  peerDown(peer: PeerId): void;
  receive(delivery: Delivery<Message>): void;
}

/** All that the network knows of the messages that it carries. */
export interface Wire<Message> {
  encode(message: Message): Uint8Array;
  decode(bytes: Uint8Array): Message;
  mayBeGossiped(message: Message): boolean;
}

export interface StoredBlocks {
  /** Encoded certified blocks from this height on, as many as fit in one reply, or none if that one is pruned. */
  loadBlocks(from: number, loaded: (encodedBlocks: Uint8Array[]) => void): void;
}
