import { memoFault, type Opening, patienceFault, type Rules, slotsFaultWithin } from "@softbid/chain";
import { type Hex, parseAddress, toHex } from "@softbid/crypto";
import { warnOfUnknown } from "@softbid/options";
import { checkOptions, satisfying, whole } from "@softbid/options/schemas";
import * as z from "zod";
import { type Account, canSign, type Signer } from "../account.ts";
import { memoBytesOf } from "../memo.ts";

/** Short, so that a miner cannot hold a commitment until its owner has gone. */
const DEFAULT_LIFETIME_BLOCKS = 20;
const MIN_LIFETIME_MS = 5000;
/** The expiry is part of what is signed, and a device may wait for its owner. */
const MIN_SIGNER_LIFETIME_MS = 30_000;
const MAX_LIFETIME_BLOCKS = 1000;

export interface Transfer {
  readonly from: Account | Signer;
  readonly to: string;
  readonly amount: bigint;
  /** The most that the transfer is worth in fees, for each slot. */
  readonly bid: bigint;
  /** How much of the block it takes. The default is 1. */
  readonly slots?: number;
  /** For each slot. Only the rules with a base fee read it. */
  readonly tip?: bigint;
  /** If it loses, it takes part in up to this many more auctions, with no need of the wallet. The default is 0. */
  readonly patience?: number;
  /** Up to 64 bytes in UTF-8. It is sealed with the bid, and public from the reveal on, win or lose. */
  readonly memo?: string;
  readonly nonce?: number;
  /** The last height that may pack it. */
  readonly expiry?: number;
  /**
   * With `true`, the commitment leaves only once a quorum of validators can reveal it, so it needs no `finish`. With
   * `false`, they are given no safety net.
   */
  readonly escrow?: boolean;
}

const isUnits = (value: unknown) => typeof value === "bigint" && value === BigInt.asUintN(128, value);
const units = satisfying<bigint>(isUnits, "whole base units from 0 to 2^128 − 1, as a bigint");
/** Half of a surrogate pair has no bytes, and would come back as another character. */
const isText = (value: unknown) => typeof value === "string" && !/\p{Cs}/u.test(value);
const uint32 = whole(0, 0xffff_ffff);
/** Only the chain knows its limit, so `termsFault` judges it. */
const upToTheChain = z.custom<number>();

/** For the library and the commands alike. */
const transferSchema = z.object({
  from: satisfying<Transfer["from"]>(
    canSign,
    "an account from accountOf, or an object with a publicKey and a sign method",
  ),
  to: z.string(),
  amount: units,
  bid: units,
  slots: upToTheChain.default(1),
  tip: units.default(0n),
  patience: upToTheChain.default(0),
  memo: satisfying<string>(isText, "text").default(""),
  nonce: uint32.optional(),
  expiry: uint32.optional(),
  escrow: satisfying<boolean>((value) => typeof value === "boolean", "true or false").optional(),
} satisfies Record<keyof Transfer, z.ZodType>);

export type CheckedTransfer = z.output<typeof transferSchema>;

/** A chain's, with the parameters that it has now. */
export type Limits = Pick<Rules, "rulesVersion" | "params">;

/** The cause and the remedy, if this chain cannot take a bid on these terms. */
export function termsFault(
  limits: Limits,
  { bid, slots, patience }: Pick<CheckedTransfer, "bid" | "slots" | "patience">,
  maxSlots: number,
): string | undefined {
  const { maxBid } = limits.params;
  if (bid > maxBid) return `the bid ${bid} is above this chain's cap. Bid ${maxBid} or less.`;
  return slotsFaultWithin(maxSlots, limits, slots) ?? patienceFault(limits, patience);
}

/** Throws a `RangeError` if the chain cannot take this transfer. */
export function checkTransfer(limits: Limits, transfer: Transfer, maxSlots = 1): CheckedTransfer {
  const names = Object.keys(transferSchema.shape) as (keyof Transfer)[];
  warnOfUnknown("a transfer", Object(transfer), names, "field");
  // Read by name, since a transfer may be an instance with getters.
  const fields = Object.fromEntries(names.map((name) => [name, transfer?.[name]]));
  // An error quotes the value, and this text may be a secret key.
  if (typeof fields.from === "string") fields.from = "…";
  const checked = checkOptions(transferSchema, fields);
  const fault = termsFault(limits, checked, maxSlots) ?? memoFault(limits, toHex(memoBytesOf(checked.memo)));
  if (fault) throw new RangeError(fault);
  return checked;
}

export function openingOf({ to, amount, bid, tip, memo }: CheckedTransfer, salt: Hex): Opening {
  return { recipient: parseAddress(to), amount, bid, tip, salt, ...(memo && { memo: toHex(memoBytesOf(memo)) }) };
}

export function lifetimeBlocks({ params }: Limits, from: Transfer["from"]): number {
  const inMinLifetime = Math.ceil(
    ("secretKey" in from ? MIN_LIFETIME_MS : MIN_SIGNER_LIFETIME_MS) / params.blockTimeMs,
  );
  return Math.min(Math.max(DEFAULT_LIFETIME_BLOCKS, inMinLifetime), MAX_LIFETIME_BLOCKS);
}
