import type { Address, Hex } from "@softbid/crypto";
import { ADDRESS, HASH, type List, list, record, U16, U32 } from "../encoding/fields.ts";
import { type Commitment, type Transaction, transactionFields } from "./bid.ts";
import { MAX_PACK } from "./limits.ts";
import { type Bare, withMarkedMemo } from "./memo.ts";

/** Where a commitment was packed. */
export interface PackPlace {
  readonly auction: number;
  readonly position: number;
}

/** A bid that has lost, and goes on from auction to auction until it wins or its patience ends. */
export interface StandingBid extends PackPlace, Transaction, Pick<Commitment, "nonce" | "slots" | "patience"> {
  readonly id: Hex;
  readonly sender: Address;
}

export const placeFields = { auction: U32, position: U32 };

export const STANDING_BIDS: List<StandingBid> = list(
  withMarkedMemo(
    record<Bare<StandingBid>>({
      ...placeFields,
      id: HASH,
      sender: ADDRESS,
      nonce: U32,
      slots: U16,
      patience: U16,
      ...transactionFields,
    }),
  ),
  MAX_PACK,
);

/** Counting the auction at this height. */
export function auctionsLeft({ auction, patience }: StandingBid, height: number): number {
  return auction + patience - height + 1;
}
