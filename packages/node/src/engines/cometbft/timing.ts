import type { Params } from "@softbid/chain";

/** How long a proposer waits for a quorum of statements, and for what they witness, before it passes its turn. */
export function proposerPatienceMs({ blockTimeMs, revealWindowMs, voteTimeoutMs }: Params): number {
  return blockTimeMs + revealWindowMs + voteTimeoutMs;
}

/** CometBFT's timer runs during that wait, so it must outlast it: the specification's requirement 1. */
export function proposeTimeoutMs(params: Params): number {
  return proposerPatienceMs(params) + params.proposeTimeoutMs;
}

/** CometBFT polls each peer at this pace. A short pause speeds up a few validators, and starves many. Its default is 100. */
export function gossipPauseMs(peers: number): number {
  return Math.min(100, Math.max(10, 3 * peers));
}
