import type { Json, Settings } from "@softbid/chain";
import type { Amount } from "./amount.ts";

export interface ValidatorView {
  /** One that is `joining` keeps it only if the key generation succeeds. */
  readonly index: number;
  readonly address: string;
  readonly publicKey: string;
  /** A transfer to it is stake. Null before rules version 3. */
  readonly stakeAddress: string | null;
  /** From its card, if it has one. */
  readonly peerAddress: string | null;
  readonly stake: Amount;
  readonly balance: Amount;
  /** Only `good` ones are given turns. One that was slashed is still `good` while it has the minimum stake. */
  readonly standing: "good" | "low-stake" | "double-signed" | "joining" | "left";
  /** How many of its turns to mine it let pass, in the last 10,000 blocks. */
  readonly missedTurns: number;
  /** Whether it has missed its last two turns or more, as a dead one does. */
  readonly absent: boolean;
  /** For one that has left, the block that returns its stake. */
  readonly refundHeight: number | null;
  /** How often since genesis, and by how much in all. */
  readonly slashes: number;
  readonly slashed: Amount;
}

/** A change that some validators have voted for, and a quorum has not. */
export interface MotionView {
  /** Only votes for the very same result count together. */
  readonly id: string;
  readonly type: "validators" | "params";
  readonly add: readonly { readonly publicKey: string; readonly stakeAddress: string; readonly peerAddress: string }[];
  readonly remove: readonly number[];
  /** The parameters that would differ from today's. */
  readonly set: Partial<Json<Settings>>;
  /** A vote is `pending` until a block carries it, and counts up to the block at its `expiry`. */
  readonly votes: readonly { readonly validator: number; readonly expiry: number; readonly pending: boolean }[];
  readonly quorum: number;
}

/** The members of the next set are making their beacon key. */
export interface KeyGenerationView {
  readonly attempt: number;
  readonly members: readonly number[];
  readonly step: "deal" | "confirm";
  readonly waitingFor: readonly number[];
  /** If they stay silent, it lapses with the first block that has reached both. */
  readonly lapsesAfter: { readonly height: number; readonly timeMs: number };
}

/** Why a key generation failed. */
export interface LapseView {
  readonly attempt: number;
  readonly height: number;
  readonly silent: readonly number[];
  /** An objection does not prove which side is at fault. One against its own author stands for a malformed dealing. */
  readonly objections: readonly { readonly validator: number; readonly against: number }[];
}
