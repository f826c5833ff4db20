import { randomInt } from "node:crypto";
import type { Params } from "@softbid/chain";
import { neededMs } from "../turn-times.ts";

/** CometBFT holds its lock while a proposer waits. Its links then stand still, and drop if a ping goes unanswered for 45 s. */
const LONGEST_WAIT_MS = 30_000;

/**
 * How long a proposer waits for a quorum of statements, and for what they witness, before it passes its turn. A block that
 * takes several turns must not always take the same number, or it would always fall to the same few miners.
 */
export function proposerPatienceMs(params: Params, atGenesis = params): number {
  // CometBFT's timer was set from the genesis, so a vote for slower blocks makes them take more turns and not longer ones.
  const longestMs = Math.min(neededMs(atGenesis), LONGEST_WAIT_MS);
  return neededMs(params) <= longestMs ? neededMs(params) : randomInt(Math.floor(longestMs / 3), longestMs);
}

/** CometBFT's timer runs during that wait, so it must outlast it: the specification's requirement 1. */
export function proposeTimeoutMs(params: Params): number {
  return Math.min(neededMs(params), LONGEST_WAIT_MS) + params.proposeTimeoutMs;
}

/** CometBFT polls each peer at this pace. A short pause speeds up a few validators, and starves many. Its default is 100. */
export function gossipPauseMs(peers: number): number {
  return Math.min(100, Math.max(10, 3 * peers));
}
