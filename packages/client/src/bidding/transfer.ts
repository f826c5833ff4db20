import type { Genesis, Opening } from "@softbid/chain";
import { slotsFault } from "@softbid/chain";
import { type Hex, parseAddress } from "@softbid/crypto";
import type { Account } from "../account.ts";

/** Short, so that a miner cannot hold a commitment until its owner has gone. */
const DEFAULT_LIFETIME_BLOCKS = 20;
const MIN_LIFETIME_MS = 5000;
const MAX_LIFETIME_BLOCKS = 1000;

export interface Transfer {
  readonly from: Account;
  readonly to: string;
  readonly amount: bigint;
  /** The most that the transfer is worth in fees, for each slot. */
  readonly bid: bigint;
  /** How much of the block it takes. The default is 1. */
  readonly slots?: number;
  /** For each slot. Only `eip1559` reads it. */
  readonly tip?: bigint;
  readonly nonce?: number;
  /** The last height that may pack it. */
  readonly expiry?: number;
}

/** Throws a `RangeError` if the chain could never take this transfer. */
export function openingFor(genesis: Genesis, { to, amount, bid, tip = 0n, slots = 1 }: Transfer, salt: Hex): Opening {
  const { maxBid } = genesis.params;
  if (![amount, bid, tip].every((value) => typeof value === "bigint" && value === BigInt.asUintN(128, value))) {
    throw new RangeError("an amount is negative, too large or not a bigint. Give whole base units.");
  }
  if (bid > maxBid) throw new RangeError(`the bid ${bid} is above this chain's cap. Bid ${maxBid} or less.`);
  const fault = slotsFault(genesis, slots);
  if (fault) throw new RangeError(fault);
  return { recipient: parseAddress(to), amount, bid, tip, salt };
}

export function lifetimeBlocks({ params }: Genesis): number {
  const inMinLifetime = Math.ceil(MIN_LIFETIME_MS / params.blockTimeMs);
  return Math.min(Math.max(DEFAULT_LIFETIME_BLOCKS, inMinLifetime), MAX_LIFETIME_BLOCKS);
}
