import type { Address } from "@softbid/crypto";
import type { Commitment, Reveal } from "./bid.ts";
import { BASIS_POINTS } from "./limits.ts";
import type { Params } from "./params.ts";
import type { Witnessed } from "./witnessed.ts";

/** Silence is the bidder's fault, so only a reveal that validators witnessed can have been dropped. */
export function droppedPositions(witnessed: Witnessed, reveals: readonly Reveal[]): number[] {
  const included = new Set(reveals.map(({ position }) => position));
  return witnessed.reveals.filter((position) => !included.has(position));
}

/** The smallest deviation that is slashed in an auction of this size. */
export function droppedRevealsThreshold(params: Params, packSize: number): number {
  return Math.max(1, Math.ceil((params.droppedRevealsBps * packSize) / BASIS_POINTS));
}

export function countBySender(commitments: readonly Commitment[]): Map<Address, number> {
  const counts = new Map<Address, number>();
  for (const { sender } of commitments) counts.set(sender, (counts.get(sender) ?? 0) + 1);
  return counts;
}

/** Only witnessed commitments use up room, so padding a pack with others excuses nothing. */
export function countIgnored(params: Params, witnessed: Witnessed, pack: readonly Commitment[]): number {
  const packed = countBySender(pack);
  let listed = 0;
  let included = 0;
  for (const [sender, count] of witnessed.pending) {
    listed += count;
    included += Math.min(count, packed.get(sender) ?? 0);
  }
  return Math.min(listed, params.maxPack) - included;
}

/** The smallest count that is slashed, out of this many commitments packed or ignored. */
export function ignoredCommitmentsThreshold(params: Params, packedOrIgnored: number): number {
  return Math.floor((params.ignoredCommitmentsBps * packedOrIgnored) / BASIS_POINTS) + 1;
}
