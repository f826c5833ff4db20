/** How long a block can take, on either engine. */
import type { Params } from "@softbid/chain";

/** For a proposer to have a quorum's statements, and what they witness. */
export function neededMs({ blockTimeMs, revealWindowMs, voteTimeoutMs }: Params): number {
  return blockTimeMs + revealWindowMs + voteTimeoutMs;
}

/** The most that a block takes while a quorum is up, with every proposer that may be dead in a row. */
export function longestSilenceMs(params: Params, validators: number): number {
  const roundMs = neededMs(params) + params.proposeTimeoutMs + 2 * params.voteTimeoutMs;
  return Math.ceil(validators / 3) * roundMs;
}
