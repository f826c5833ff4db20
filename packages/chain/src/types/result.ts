import type { Terms } from "@softbid/mechanism";
import { AMOUNT, FLOAT, list, oneOf, record, SIGNED_AMOUNT, U16, U32 } from "../encoding/fields.ts";
import { MAX_EVIDENCE_PER_BLOCK, MAX_PACK } from "./limits.ts";

export type SlashReason = "dropped-reveals" | "ignored-commitments" | "double-sign";
export type Outcome = "confirmed" | "transfer-failed" | "lost" | "dropped" | "forfeited";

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

export interface RevealResult {
  /** One for each included reveal. */
  readonly offers: readonly Offer[];
  readonly h: number | undefined;
  readonly capped: boolean;
  /** Only under a rule that has a plateau. */
  readonly offPlateau?: boolean;
  /** Positions that were witnessed but left out. */
  readonly dropped: readonly number[];
  /** How many missing reveals count against the miner. */
  readonly deviation: number;
  readonly minerRevenue: bigint;
}

export interface SettleResult {
  /** One for each packed commitment. */
  readonly receipts: readonly Receipt[];
  readonly extraMinerRevenue: bigint;
}

/** What block H did: it packed auction H, priced H − 1 and settled H − 2. */
export interface BlockResult {
  readonly pack: PackResult;
  readonly reveal: RevealResult;
  readonly settle: SettleResult;
  readonly reward: bigint;
  readonly slashes: readonly Slash[];
}

const OUTCOME = oneOf("confirmed", "transfer-failed", "lost", "dropped", "forfeited");
const REASON = oneOf("dropped-reveals", "ignored-commitments", "double-sign");

export const SLASHES = list(
  record<Slash>({ validator: U16, reason: REASON, deviation: U32, amount: AMOUNT }),
  MAX_EVIDENCE_PER_BLOCK + 2,
);

export const OFFERS = list(record<Offer>({ allocation: FLOAT, price: SIGNED_AMOUNT }), MAX_PACK);
export const RECEIPTS = list(record<Receipt>({ outcome: OUTCOME, paid: SIGNED_AMOUNT }), MAX_PACK);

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
