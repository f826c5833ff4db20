import { blockHashOf } from "@softbid/chain";
import type { BlockSummary, BlockView, Settlement, SlashView } from "@softbid/client/rpc";
import type { BlockDigest } from "../store/digest.ts";
import type { StoredBlock } from "../store/records.ts";

export function slashViews({ header, slashes }: BlockDigest): SlashView[] {
  return slashes.map((slash) => ({ height: header.height, ...slash, amount: `${slash.amount}` }));
}

/** The miner was paid in the block before the one that settles. */
export function settlementOf(settling: BlockDigest, revealing: BlockDigest): Settlement {
  const minerRevenue = revealing.minerRevenue + settling.extraMinerRevenue;
  return {
    auction: settling.header.height - 2,
    bids: settling.settled + revealing.standing,
    winners: settling.winners,
    fees: `${settling.fees}`,
    minerRevenue: `${minerRevenue}`,
    burnt: `${settling.fees - minerRevenue}`,
    forfeited: `${settling.forfeited}`,
  };
}

export function blockSummary(digest: BlockDigest, parent: BlockDigest | undefined): BlockSummary {
  const { height, miner, round, timeMs } = digest.header;
  return {
    height,
    hash: blockHashOf(digest.header),
    miner,
    round,
    timeMs,
    packed: digest.packed,
    revealed: digest.revealed,
    standing: digest.standing,
    settled: parent && height > 2 ? settlementOf(digest, parent) : null,
    reward: `${digest.reward}`,
    slashes: slashViews(digest),
    fines: `${digest.fines}`,
  };
}

export function blockView(summary: BlockSummary, { block, certificate }: StoredBlock): BlockView {
  const { parent, packRoot, revealsRoot, resultRoot, stateRoot, beacon } = block.header;
  return {
    ...summary,
    parent,
    packRoot,
    revealsRoot,
    resultRoot,
    stateRoot,
    beacon,
    decidedRound: certificate.round,
    signers: certificate.votes.map(({ validator }) => validator),
    statements: block.statements.map(({ validator, pending, reveals }) => ({
      validator,
      pending: pending.reduce((total, { count }) => total + count, 0),
      reveals: reveals.length,
    })),
  };
}
