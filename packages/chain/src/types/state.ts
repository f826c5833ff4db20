import { domainHasher, type Hex } from "@softbid/crypto";
import type { Auction, Quote, Terms } from "@softbid/mechanism";
import * as P from "micro-packed";
import { AMOUNT, FLAG, list, record, SIGNED_AMOUNT } from "../encoding/fields.ts";
import type { Commitment, Reveal } from "./bid.ts";
import { OFFENCE, type Offence } from "./evidence.ts";
import { MAX_EVIDENCE_AGE_BLOCKS, MAX_EVIDENCE_PER_BLOCK, MAX_VALIDATORS } from "./limits.ts";
import { TERMS } from "./terms.ts";

export interface ValidatorStanding {
  readonly stake: bigint;
  readonly doubleSigned: boolean;
}

/** The state beside the accounts. */
export interface Ledger {
  /** For the next pack. */
  readonly terms: Terms;
  readonly validators: readonly ValidatorStanding[];
  readonly rewards: bigint;
  /** Signed, since a miner is paid before the winners pay, and the two balance only on average. */
  readonly burnt: bigint;
  readonly punished: readonly Offence[];
}

export interface PackedAuction {
  readonly commitments: readonly Commitment[];
  readonly terms: Terms;
  /** Whether its packer was slashed for what it left out. */
  readonly censored: boolean;
}

export interface PricedAuction extends PackedAuction {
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

export const LEDGER: P.CoderType<Ledger> = P.struct({
  terms: TERMS,
  validators: list(record<ValidatorStanding>({ stake: AMOUNT, doubleSigned: FLAG }), MAX_VALIDATORS),
  rewards: AMOUNT,
  burnt: SIGNED_AMOUNT,
  punished: list(OFFENCE, MAX_EVIDENCE_PER_BLOCK * (MAX_EVIDENCE_AGE_BLOCKS + 1)),
});

const hashState = domainHasher("state");

/** The open auctions are left out, as the last two headers already commit to them. */
export function stateRootOf(ledger: Ledger, accountsRoot: Hex): Hex {
  return hashState(accountsRoot, LEDGER.encode(ledger));
}
