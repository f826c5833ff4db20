import {
  droppedRevealsThreshold,
  hasSlash,
  ignoredCommitmentsThreshold,
  type Rules,
  type StandingBid,
} from "@softbid/chain";
import type { AuctionView } from "@softbid/client/rpc";
import { everyFlag } from "@softbid/mechanism";
import { digestOf } from "../store/digest.ts";
import type { StoredBlock } from "../store/records.ts";
import { type AuctionBlocks, packedView, standingView } from "./bid-views.ts";
import { settlementOf } from "./block-views.ts";

const slotsIn = (bids: readonly { slots: number }[]) => bids.reduce((total, { slots }) => total + slots, 0);

export function auctionView(rules: Rules, blocks: AuctionBlocks, standing: readonly StandingBid[]): AuctionView {
  const { genesisHash, params } = rules;
  const [packing, revealing, settling] = blocks;
  const { header, pack } = packing.block;
  const { ignored } = packing.result.pack;
  const reveal = revealing?.result.reveal;
  const terms = reveal?.terms ?? packing.result.pack.terms;
  const fines = { ignored: packing.result.fines.ignored, dropped: revealing?.result.fines.dropped ?? 0n };
  const digest = ({ block, result }: StoredBlock) => digestOf(block, result);
  const settlement = settling && revealing && settlementOf(digest(settling), digest(revealing));
  const everyBid = [
    ...(revealing ? standing.map((bid) => standingView(bid, revealing, settling)) : []),
    ...pack.map((_, position) => packedView(genesisHash, blocks, position)),
  ];
  return {
    height: header.height,
    phase: settling ? "settled" : revealing ? "revealed" : "packed",
    mechanism: params.mechanism,
    k: params.blockSize,
    m: terms.m ?? null,
    h: reveal?.h ?? null,
    c: terms.c ?? null,
    terms,
    capped: reveal?.capped ?? null,
    ...everyFlag(reveal, null),
    maxBid: `${params.maxBid}`,
    packed: pack.length,
    standing: revealing ? standing.length : null,
    slots: slotsIn(pack),
    slotsUsed: settling ? slotsIn(everyBid.filter(({ confirmed }) => confirmed)) : null,
    winners: settlement?.winners ?? null,
    packer: header.miner,
    miner: revealing?.block.header.miner ?? null,
    ignoredCommitments: {
      count: ignored,
      threshold: ignoredCommitmentsThreshold(rules, pack.length, packing.result.pack),
      slashed: hasSlash(packing.result.slashes, "ignored-commitments"),
      fine: `${fines.ignored}`,
    },
    droppedReveals: revealing
      ? {
          count: revealing.result.reveal.deviation,
          threshold: droppedRevealsThreshold(params, pack.length),
          slashed: hasSlash(revealing.result.slashes, "dropped-reveals"),
          fine: `${fines.dropped}`,
        }
      : null,
    fees: settlement?.fees ?? null,
    minerRevenue: settlement?.minerRevenue ?? (reveal ? `${reveal.minerRevenue}` : null),
    burnt: settlement?.burnt ?? null,
    forfeited: settlement?.forfeited ?? null,
    entryFees: `${params.entryFee * BigInt(slotsIn(pack))}`,
    fines: `${fines.ignored + fines.dropped}`,
    bids: everyBid.filter(({ bid }) => bid !== null),
    unrevealed: everyBid.filter(({ bid }) => bid === null),
  };
}
