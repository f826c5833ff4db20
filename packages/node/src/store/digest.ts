import type { Block } from "@softbid/chain";
import {
  AMOUNT,
  type BlockResult,
  HEADER,
  type Header,
  isWin,
  SIGNED_AMOUNT,
  SLASHES,
  type Slash,
  sum,
  U32,
} from "@softbid/chain";
import * as P from "micro-packed";

/** A block's totals, kept apart so that listing a thousand blocks does not mean reading them. */
export interface BlockDigest {
  readonly header: Header;
  readonly packed: number;
  readonly revealed: number;
  readonly minerRevenue: bigint;
  readonly settled: number;
  readonly winners: number;
  readonly fees: bigint;
  readonly forfeited: bigint;
  readonly extraMinerRevenue: bigint;
  readonly reward: bigint;
  readonly slashes: readonly Slash[];
}

export const BLOCK_DIGEST: P.CoderType<BlockDigest> = P.struct({
  header: HEADER,
  packed: U32,
  revealed: U32,
  minerRevenue: SIGNED_AMOUNT,
  settled: U32,
  winners: U32,
  fees: SIGNED_AMOUNT,
  forfeited: AMOUNT,
  extraMinerRevenue: SIGNED_AMOUNT,
  reward: AMOUNT,
  slashes: SLASHES,
});

export function digestOf(block: Block, { reveal, settle, reward, slashes }: BlockResult): BlockDigest {
  const wins = settle.receipts.filter(isWin);
  return {
    header: block.header,
    packed: block.pack.length,
    revealed: block.reveals.length,
    minerRevenue: reveal.minerRevenue,
    settled: settle.receipts.length,
    winners: wins.length,
    fees: sum(wins, ({ paid }) => paid),
    forfeited: sum(settle.receipts, ({ outcome, paid }) => (outcome === "forfeited" ? paid : 0n)),
    extraMinerRevenue: settle.extraMinerRevenue,
    reward,
    slashes,
  };
}
