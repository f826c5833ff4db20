/** Everything outside a wallet's logic. A program gets the real things, and the simulator passes its own. */
import type { Commitment, Opening } from "@softbid/chain";
import type { EscrowScheme, Hex, KeyPair, SignatureScheme } from "@softbid/crypto";
import type { Caller } from "./caller.ts";

export interface Clock {
  /** Only its differences are used. */
  nowMs(): number;
  /** Returns a function that cancels the timer. */
  after(delayMs: number, action: () => void): () => void;
}

/** `call` rejects with an `RpcError` if the node gives one, and with an `UnreachableError` if it does not answer. */
export interface NodeLink extends Caller {
  readonly url: string;
  /** Calls `onNews` after each block, and whenever one may have been missed. Returns a function that ends this. */
  subscribe(onNews: () => void): () => void;
}

export interface OpenBid {
  readonly id: Hex;
  readonly commitment: Commitment;
  readonly opening: Opening;
  /** Earlier bids with its nonce. Any of them may still be packed in its place. */
  readonly replaces?: readonly Hex[];
  /** How often the devnet had been reverted when it was signed, if it was signed for a devnet's node. */
  readonly reverts?: number;
  /** No set that had gone when it was signed can pack it. From proofs, or a node could overstate it and hold back the reveal. */
  readonly earliestPack?: number;
  /** The validators reveal a detached bid. With a net, they do so only if the wallet has not. */
  readonly escrow?: "detached" | "net";
}

/** Bids are kept by chain, so those of a devnet that was reset are simply never seen again. */
export interface BidStore {
  /** For a store that cannot be read at once: takes in what others have written since. */
  refresh?(): Promise<void>;
  /** Durable once it is done. */
  saveBid(genesisHash: Hex, bid: OpenBid): void | Promise<void>;
  openBidIds(genesisHash: Hex): Hex[];
  /** A new object each time. */
  openBid(genesisHash: Hex, id: Hex): OpenBid | undefined;
  forgetBid(genesisHash: Hex, id: Hex): void | Promise<void>;
  /** Tells other processes that this one is following the bid. It is called again every few seconds. */
  claimBid?(genesisHash: Hex, bid: OpenBid): void;
  releaseBid?(genesisHash: Hex, id: Hex): void;
  isClaimedElsewhere?(genesisHash: Hex, id: Hex): boolean;
}

export interface WalletPorts {
  /** The first is believed while it works. Every one is sent each reveal. */
  readonly nodes: readonly NodeLink[];
  readonly clock: Clock;
  readonly store: BidStore;
  readonly signatures: SignatureScheme;
  readonly escrowScheme: EscrowScheme;
  keyPairOf(secretKey: string): KeyPair;
  randomSalt(): Hex;
}

export function sleep(clock: Clock, durationMs: number): Promise<void> {
  return new Promise((resolve) => clock.after(durationMs, resolve));
}
