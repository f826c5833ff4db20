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
  /** How many standing bids joined the auction that it priced. */
  readonly standing: number;
  readonly fines: bigint;
}

const TOTALS = P.struct({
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

const LATER_TOTALS = P.struct({ standing: U32, fines: AMOUNT });
const NO_LATER_TOTALS = { standing: 0, fines: 0n };
const hasLaterTotals = ({ standing, fines }: typeof NO_LATER_TOTALS) => standing > 0 || fines > 0n;

/** The later totals are left out while they are zero, so that an older chain's records keep their bytes. */
export const BLOCK_DIGEST = P.wrap<BlockDigest>({
  encodeStream(writer, digest) {
    TOTALS.encodeStream(writer, digest);
    if (hasLaterTotals(digest)) LATER_TOTALS.encodeStream(writer, digest);
  },
  decodeStream(reader) {
    const totals = TOTALS.decodeStream(reader);
    if (reader.isEnd()) return { ...totals, ...NO_LATER_TOTALS };
    const later = LATER_TOTALS.decodeStream(reader);
    if (!hasLaterTotals(later)) throw new RangeError("a digest ends in totals of zero");
    return { ...totals, ...later };
  },
});

export function digestOf(block: Block, { reveal, settle, reward, slashes, fines }: BlockResult): BlockDigest {
  const wins = [...settle.standing, ...settle.receipts].filter(isWin);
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
    standing: reveal.standing.length,
    fines: fines.ignored + fines.dropped,
  };
}
