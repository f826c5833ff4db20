import { type Commitment, hashOpening, type Reveal } from "../types/bid.ts";
import type { ChainIdentity } from "../types/genesis.ts";
import { versionOf } from "../versions/versions.ts";

/** Why the reveal cannot be used with this pack, if it cannot. */
export function revealFault(chain: ChainIdentity, pack: readonly Commitment[], reveal: Reveal): string | undefined {
  const commitment = pack[reveal.position];
  const { maxBid } = chain.genesis.params;
  if (!commitment) return `the pack has no position ${reveal.position}`;
  if (reveal.bid > maxBid) return `the bid ${reveal.bid} is above the cap of ${maxBid}`;
  if (reveal.memo && !versionOf(chain.genesis).takesMemos) return "this chain takes no memos";
  if (hashOpening(chain.genesisHash, commitment.sender, commitment.nonce, reveal) !== commitment.hash) {
    return `the reveal does not open the commitment at position ${reveal.position}`;
  }
  return undefined;
}
