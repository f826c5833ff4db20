import { COMMITMENT } from "@softbid/chain";
import { toHex } from "@softbid/crypto";
import { submitCommitments } from "../batches.ts";
import type { Caller } from "../caller.ts";
import type { OpenBid } from "../ports.ts";
import type { Refusal } from "../refusal.ts";

/** In order, and in as few calls as can be. Only a bid that is meant to may take the place of a pending one. */
export async function submitBids(node: Caller, bids: readonly OpenBid[]): Promise<(Refusal | null)[]> {
  const runs: { replace: boolean; encoded: string[] }[] = [];
  for (const { commitment, replaces } of bids) {
    const replace = replaces !== undefined;
    if (runs.at(-1)?.replace !== replace) runs.push({ replace, encoded: [] });
    runs[runs.length - 1].encoded.push(toHex(COMMITMENT.encode(commitment)));
  }
  const refusals = [];
  for (const { encoded, replace } of runs) refusals.push(await submitCommitments(node, encoded, replace));
  return refusals.flat();
}
