import type { Hex } from "@softbid/crypto";
import type { Auction, Quote, Terms } from "@softbid/mechanism";
import type { Commitment, Reveal } from "./bid.ts";
import type { Offence } from "./evidence.ts";
import type { Governance } from "./governance.ts";
import type { StandingBid } from "./standing-bid.ts";

export interface ValidatorStanding {
  readonly stake: bigint;
  readonly doubleSigned: boolean;
}

/** The state beside the accounts. */
export interface Ledger {
  /** For the next pack. */
  readonly terms: Terms;
  /** Of everyone who is or was one, by index. */
  readonly validators: readonly ValidatorStanding[];
  readonly rewards: bigint;
  /** Signed, since a miner is paid before the winners pay, and the two balance only on average. */
  readonly burnt: bigint;
  readonly punished: readonly Offence[];
  /** The standing bids in the auction that waits for its draw, by pack height and position. */
  readonly queue: readonly StandingBid[];
  readonly governance: Governance;
}

export interface PackedAuction {
  readonly height: number;
  readonly commitments: readonly Commitment[];
  readonly terms: Terms;
  /** Whether its packer was slashed for what it left out. */
  readonly censored: boolean;
}

export interface PricedAuction extends PackedAuction {
  /** They come first in `input`, before the reveals. */
  readonly standing: readonly StandingBid[];
  readonly reveals: readonly Reveal[];
  readonly input: Auction;
  readonly quote: Quote;
}

export interface RevealedAuction extends PricedAuction {
  readonly dropped: readonly number[];
  readonly miner: number;
  readonly minerLostPay: boolean;
}

export interface ChainState {
  readonly height: number;
  /** The last block's hash, or the genesis hash. */
  readonly hash: Hex;
  /** The last block's time, or 0. */
  readonly timeMs: number;
  readonly ledger: Ledger;
  /** Auction `height`, which waits for its reveals. */
  readonly packed: PackedAuction;
  /** Auction `height − 1`, which waits for its draw. */
  readonly revealed: RevealedAuction;
}
