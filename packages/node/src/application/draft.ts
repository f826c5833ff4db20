import { type Body, type Chain, type Listing, type NonceRun, type Witnessed, witnessedIn } from "@softbid/chain";
import { fairShares } from "../mempool/fair-shares.ts";
import type { Mempool } from "../mempool/mempool.ts";

export interface Draft {
  readonly body: Body;
  /** How many commitments at the start of the pack are witnessed. */
  readonly witnessedCommitments: number;
}

/** An honest miner's block, or what it must fetch first. It never drafts a block for which it could be blamed. */
export function draftBody(chain: Chain, mempool: Mempool): Draft | { readonly missing: Listing } {
  const { maxPack } = chain.rules.params;
  const statements = [...mempool.statements.values()].sort((a, b) => a.validator - b.validator);
  const witnessed = witnessedIn(chain, statements);
  const missing = missingFrom(mempool, witnessed, maxPack);
  if (missing.pending.length > 0 || missing.reveals.length > 0) return { missing };

  const runs = mempool.commitments.packableRuns();
  const counts = runs.map(([{ sender }]) => witnessed.pending.get(sender) ?? 0);
  const listed = fairShares(
    runs.map((run, index) => run.slice(0, counts[index])),
    maxPack,
  ).flat();
  const others = fairShares(
    runs.map((run, index) => run.slice(counts[index])),
    maxPack - listed.length,
  ).flat();
  const acts = mempool.acts.forBlock();
  return {
    body: {
      pack: listed.concat(others),
      reveals: [...mempool.reveals.values()].sort((a, b) => a.position - b.position),
      statements,
      evidence: mempool.evidence,
      ...(acts.length > 0 && { acts }),
    },
    witnessedCommitments: listed.length,
  };
}

function missingFrom(mempool: Mempool, witnessed: Witnessed, maxPack: number): Listing {
  const short: NonceRun[] = [];
  const shortOfShare: NonceRun[] = [];
  let held = 0;
  for (const [sender, count] of witnessed.pending) {
    const length = Math.min(mempool.commitments.packableOf(sender).length, count);
    if (length < count) short.push({ sender, count });
    if (length < Math.min(count, witnessed.fairShare)) shortOfShare.push({ sender, count });
    held += length;
  }
  return {
    pending: (held >= maxPack ? shortOfShare : short).slice(0, maxPack),
    reveals: witnessed.reveals.filter((position) => !mempool.reveals.has(position)),
  };
}
