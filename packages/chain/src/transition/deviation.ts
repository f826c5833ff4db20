import type { Address } from "@softbid/crypto";
import type { Commitment, Reveal } from "../types/bid.ts";
import { BASIS_POINTS } from "../types/limits.ts";
import type { Params } from "../types/params.ts";
import type { PackResult } from "../types/result.ts";
import type { Rules } from "../versions/rules.ts";
import type { Witnessed } from "./witnessed.ts";

/** Silence is the bidder's fault, so only a reveal that validators witnessed can have been dropped. */
export function droppedPositions(witnessed: Witnessed, reveals: readonly Reveal[]): number[] {
  const included = new Set(reveals.map(({ position }) => position));
  return witnessed.reveals.filter((position) => !included.has(position));
}

/** The count that a threshold is a share of. Bids can be free, so without a cap a miner could pad its way past any. */
function baseOf(params: Params, bids: number): number {
  return params.blame === "literal" ? bids : Math.min(bids, params.thresholdBase);
}

/** The smallest deviation that is slashed in an auction of this size. */
export function droppedRevealsThreshold(params: Params, packSize: number): number {
  return Math.max(1, Math.ceil((params.droppedRevealsBps * baseOf(params, packSize)) / BASIS_POINTS));
}

export function countBySender(commitments: readonly Commitment[]): Map<Address, number> {
  const counts = new Map<Address, number>();
  for (const { sender } of commitments) counts.set(sender, (counts.get(sender) ?? 0) + 1);
  return counts;
}

/** Only witnessed commitments use up room, and no sender's take up another's fair share. So padding excuses nothing. */
export function countIgnored(
  params: Params,
  witnessed: Witnessed,
  pack: readonly Commitment[],
): { ignored: number; witnessed: number } {
  const packed = countBySender(pack);
  let listed = 0;
  let included = 0;
  let owed = 0;
  for (const [sender, count] of witnessed.pending) {
    listed += count;
    const taken = packed.get(sender) ?? 0;
    included += Math.min(count, taken);
    owed += Math.max(0, Math.min(count, witnessed.fairShare) - taken);
  }
  const due = Math.min(listed, params.maxPack);
  return { ignored: Math.max(due - included, owed), witnessed: due };
}

/** The smallest count that is slashed. Rules version 1 and the paper take the share of every commitment, witnessed or not. */
export function ignoredCommitmentsThreshold(
  { params, version }: Rules,
  packSize: number,
  { ignored, witnessed }: Omit<PackResult, "terms">,
): number {
  const base = version.resistsPadding && params.blame !== "literal" ? baseOf(params, witnessed) : packSize + ignored;
  return Math.floor((params.ignoredCommitmentsBps * base) / BASIS_POINTS) + 1;
}
