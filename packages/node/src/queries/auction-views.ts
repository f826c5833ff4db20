import type { Rules } from "@softbid/chain";
import {
  type Commitment,
  droppedRevealsThreshold,
  hasSlash,
  ignoredCommitmentsThreshold,
  isWin,
  transactionId,
} from "@softbid/chain";
import type { AuctionView, BidView, TransactionView } from "@softbid/client/rpc";
import { formatAddress, type Hex } from "@softbid/crypto";
import { digestOf } from "../store/digest.ts";
import type { StoredBlock } from "../store/records.ts";
import { settlementOf } from "./block-views.ts";
import { oncePer } from "./once-per.ts";

/** The blocks that an auction has passed through so far. */
export type AuctionBlocks = readonly [packing: StoredBlock, revealing?: StoredBlock, settling?: StoredBlock];

function sealedView(genesisHash: Hex, commitment: Commitment) {
  return {
    id: transactionId(genesisHash, commitment),
    sender: formatAddress(commitment.sender),
    nonce: commitment.nonce,
    slots: commitment.slots,
    recipient: null,
    amount: null,
    bid: null,
    tip: null,
    allocation: null,
    price: null,
    confirmed: null,
    paid: null,
  };
}

function signedTerms({ params }: Rules, { expiry, slots }: Commitment) {
  return { expiry, entryFee: `${params.entryFee * BigInt(slots)}` };
}

export function pendingView(rules: Rules, commitment: Commitment): TransactionView {
  const place = { auction: null, position: null, settled: false };
  return {
    ...sealedView(rules.genesisHash, commitment),
    status: "pending",
    ...signedTerms(rules, commitment),
    ...place,
  };
}

/** Worked out once for a block, so that the view of one bid costs the same in a pack of any size. */
const revealsIn = oncePer(({ block, result }: StoredBlock) => ({
  indexes: new Map(block.reveals.map(({ position }, index) => [position, index])),
  dropped: new Set(result.reveal.dropped),
}));

/** Returns the view of the bid at any position. */
function bidViewer(genesisHash: Hex, [packing, revealing, settling]: AuctionBlocks): (position: number) => BidView {
  return (position) => {
    const sealed = { ...sealedView(genesisHash, packing.block.pack[position]), position };
    if (!revealing) return { ...sealed, status: "sealed" };
    const receipt = settling?.result.settle.receipts[position];
    const settled = receipt && { status: receipt.outcome, confirmed: isWin(receipt), paid: `${receipt.paid}` };
    const { indexes, dropped } = revealsIn(revealing);
    const index = indexes.get(position);
    if (index === undefined) return { ...sealed, status: dropped.has(position) ? "dropped" : "forfeited", ...settled };

    const { recipient, amount, bid, tip } = revealing.block.reveals[index];
    const { allocation, price } = revealing.result.reveal.offers[index];
    const opened = { recipient: formatAddress(recipient), amount: `${amount}`, bid: `${bid}`, tip: `${tip}` };
    return { ...sealed, ...opened, allocation, price: `${price}`, status: "revealed", ...settled };
  };
}

export function transactionView(rules: Rules, blocks: AuctionBlocks, position: number): TransactionView {
  const { header, pack } = blocks[0].block;
  const place = { auction: header.height, ...signedTerms(rules, pack[position]), settled: blocks[2] !== undefined };
  return { ...bidViewer(rules.genesisHash, blocks)(position), ...place };
}

const slotsIn = (bids: readonly { slots: number }[]) => bids.reduce((total, { slots }) => total + slots, 0);

export function auctionView(rules: Rules, blocks: AuctionBlocks): AuctionView {
  const { genesisHash, params } = rules;
  const [packing, revealing, settling] = blocks;
  const { header, pack } = packing.block;
  const { terms, ignored } = packing.result.pack;
  const reveal = revealing?.result.reveal;
  const digest = ({ block, result }: StoredBlock) => digestOf(block, result);
  const settlement = settling && revealing && settlementOf(digest(settling), digest(revealing));
  const everyBid = [...pack.keys()].map(bidViewer(genesisHash, blocks));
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
    offPlateau: reveal?.offPlateau ?? null,
    maxBid: `${params.maxBid}`,
    packed: pack.length,
    slots: slotsIn(pack),
    slotsUsed: settling ? slotsIn(everyBid.filter(({ confirmed }) => confirmed)) : null,
    winners: settlement?.winners ?? null,
    packer: header.miner,
    miner: revealing?.block.header.miner ?? null,
    ignoredCommitments: {
      count: ignored,
      threshold: ignoredCommitmentsThreshold(rules, pack.length, packing.result.pack),
      slashed: hasSlash(packing.result.slashes, "ignored-commitments"),
    },
    droppedReveals: revealing
      ? {
          count: revealing.result.reveal.deviation,
          threshold: droppedRevealsThreshold(params, pack.length),
          slashed: hasSlash(revealing.result.slashes, "dropped-reveals"),
        }
      : null,
    fees: settlement?.fees ?? null,
    minerRevenue: settlement?.minerRevenue ?? (reveal ? `${reveal.minerRevenue}` : null),
    burnt: settlement?.burnt ?? null,
    forfeited: settlement?.forfeited ?? null,
    entryFees: `${params.entryFee * BigInt(slotsIn(pack))}`,
    bids: everyBid.filter(({ bid }) => bid !== null),
    unrevealed: everyBid.filter(({ bid }) => bid === null),
  };
}
