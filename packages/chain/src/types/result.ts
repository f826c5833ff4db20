import type { Flags, Terms } from "@softbid/mechanism";
import { AMOUNT, FLOAT, list, oneOf, record, SIGNED_AMOUNT, U16, U32 } from "../encoding/fields.ts";
import { MAX_EVIDENCE_PER_BLOCK } from "./limits.ts";
import type { PackPlace } from "./standing-bid.ts";

export type SlashReason = "dropped-reveals" | "ignored-commitments" | "double-sign";
/** A bid that is `standing` has no receipt yet, and gets one in a later auction. */
export type Outcome = "confirmed" | "transfer-failed" | "lost" | "dropped" | "forfeited" | "standing";

export interface Slash {
  readonly validator: number;
  readonly reason: SlashReason;
  readonly deviation: number;
  readonly amount: bigint;
}

export interface Offer {
  readonly allocation: number;
  /** Per slot. */
  readonly price: bigint;
}

export interface Receipt {
  readonly outcome: Outcome;
  /** For all its slots: a winner's fee, or the part of a silent bidder's deposit that was burnt. */
  readonly paid: bigint;
}

export interface PackResult {
  readonly terms: Terms;
  /** Witnessed commitments that the miner left out although there was room. */
  readonly ignored: number;
  /** How many witnessed commitments there was room for. Rules version 1 neither uses nor keeps it. */
  readonly witnessed: number;
}

export interface RevealResult extends Flags {
  /** One for each included reveal. */
  readonly offers: readonly Offer[];
  /** One for each standing bid. They come before the reveals in the auction. */
  readonly standing: readonly (PackPlace & Offer)[];
  /** Only if the standing bids fixed one of them, such as `backlog`'s level. Otherwise they are the pack's. */
  readonly terms?: Terms;
  readonly h: number | undefined;
  readonly capped: boolean;
  /** Positions that were witnessed but left out. */
  readonly dropped: readonly number[];
  /** How many missing reveals count against the miner. */
  readonly deviation: number;
  readonly minerRevenue: bigint;
}

export interface SettleResult {
  /** One for each packed commitment. */
  readonly receipts: readonly Receipt[];
  /** One for each standing bid that stands no longer. */
  readonly standing: readonly (PackPlace & Receipt)[];
  readonly extraMinerRevenue: bigint;
}

/** What the miner paid for what it left out. */
export interface Fines {
  /** Of auction H's commitments. */
  readonly ignored: bigint;
  /** Of the reveals of auction H − 1. */
  readonly dropped: bigint;
}

/** What block H did: it packed auction H, priced H − 1 and settled H − 2. */
export interface BlockResult {
  readonly pack: PackResult;
  readonly reveal: RevealResult;
  readonly settle: SettleResult;
  readonly reward: bigint;
  readonly slashes: readonly Slash[];
  readonly fines: Fines;
}

const OUTCOME = oneOf("confirmed", "transfer-failed", "lost", "dropped", "forfeited", "standing");
const REASON = oneOf("dropped-reveals", "ignored-commitments", "double-sign");

export const SLASHES = list(
  record<Slash>({ validator: U16, reason: REASON, deviation: U32, amount: AMOUNT }),
  MAX_EVIDENCE_PER_BLOCK + 2,
);

export const offerFields = { allocation: FLOAT, price: SIGNED_AMOUNT };
export const receiptFields = { outcome: OUTCOME, paid: SIGNED_AMOUNT };
export const NO_FINES: Fines = { ignored: 0n, dropped: 0n };

export function isWin({ outcome }: Receipt): boolean {
  return outcome === "confirmed" || outcome === "transfer-failed";
}

export function hasSlash(slashes: readonly Slash[], offence: SlashReason): boolean {
  return slashes.some(({ reason }) => reason === offence);
}

/** Double-signing is punished after the miner is paid, so it costs no pay. */
export function costsPay(slashes: readonly Slash[]): boolean {
  return slashes.some(({ reason }) => reason !== "double-sign");
}
