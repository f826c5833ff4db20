import {
  type Commitment,
  isWin,
  type Offer,
  type PackPlace,
  type Receipt,
  type Rules,
  type StandingBid,
  type Transaction,
  transactionId,
} from "@softbid/chain";
import { type BidView, memoTextOf, type TransactionView } from "@softbid/client/rpc";
import { formatAddress, fromHex, type Hex } from "@softbid/crypto";
import type { StoredBlock } from "../store/records.ts";
import { oncePer } from "./once-per.ts";

/** The blocks that an auction has passed through so far. */
export type AuctionBlocks = readonly [packing: StoredBlock, revealing?: StoredBlock, settling?: StoredBlock];

const STILL_STANDING: Receipt = { outcome: "standing", paid: 0n };

function sealedView(id: Hex, { sender, nonce, slots, patience }: Commitment | StandingBid) {
  const hidden = { recipient: null, amount: null, bid: null, tip: null, memo: null, memoHex: null };
  const undrawn = { allocation: null, price: null, confirmed: null, paid: null };
  return { id, sender: formatAddress(sender), nonce, slots, patience, waited: 0, ...hidden, ...undrawn };
}

function openedView({ recipient, amount, bid, tip, memo }: Transaction) {
  const memos = { memo: memo ? memoTextOf(fromHex(memo)) : null, memoHex: memo || null };
  return { recipient: formatAddress(recipient), amount: `${amount}`, bid: `${bid}`, tip: `${tip}`, ...memos };
}

const offerView = ({ allocation, price }: Offer) => ({ allocation, price: `${price}`, status: "revealed" as const });

function receiptView(receipt: Receipt | undefined) {
  return receipt && { status: receipt.outcome, confirmed: isWin(receipt), paid: `${receipt.paid}` };
}

function signedTerms({ params }: Rules, { expiry, slots }: Pick<Commitment, "expiry" | "slots">) {
  return { expiry, entryFee: `${params.entryFee * BigInt(slots)}` };
}

export function pendingView(rules: Rules, commitment: Commitment): TransactionView {
  const sealed = sealedView(transactionId(rules.genesisHash, commitment), commitment);
  const place = { auction: null, packedIn: null, position: null, lastAuction: null, settled: false };
  return { ...sealed, status: "pending", ...signedTerms(rules, commitment), ...place };
}

const keyOf = ({ auction, position }: PackPlace) => `${auction}/${position}`;
const byPlace = <T extends PackPlace>(items: readonly T[]) => new Map(items.map((item) => [keyOf(item), item]));

/** Worked out once for a block, so that the view of one bid costs the same in a pack of any size. */
const revealsIn = oncePer(({ block, result }: StoredBlock) => ({
  indexes: new Map(block.reveals.map(({ position }, index) => [position, index])),
  dropped: new Set(result.reveal.dropped),
}));
const standingOffersIn = oncePer(({ result }: StoredBlock) => byPlace(result.reveal.standing));
const standingReceiptsIn = oncePer(({ result }: StoredBlock) => byPlace(result.settle.standing));

/** A bid in the auction that packed it. */
export function packedView(genesisHash: Hex, [packing, revealing, settling]: AuctionBlocks, position: number): BidView {
  const { header, pack } = packing.block;
  const id = transactionId(genesisHash, pack[position]);
  const sealed = { ...sealedView(id, pack[position]), packedIn: header.height, position };
  if (!revealing) return { ...sealed, status: "sealed" };
  const settled = receiptView(settling?.result.settle.receipts[position]);
  const { indexes, dropped } = revealsIn(revealing);
  const index = indexes.get(position);
  if (index === undefined) return { ...sealed, status: dropped.has(position) ? "dropped" : "forfeited", ...settled };
  const opened = openedView(revealing.block.reveals[index]);
  return { ...sealed, ...opened, ...offerView(revealing.result.reveal.offers[index]), ...settled };
}

export function isPricedBy(place: PackPlace, revealing: StoredBlock): boolean {
  return standingOffersIn(revealing).has(keyOf(place));
}

export function standingReceipt(place: PackPlace, settling: StoredBlock): Receipt {
  return standingReceiptsIn(settling).get(keyOf(place)) ?? STILL_STANDING;
}

/** How a standing bid fared in the later auction that these blocks priced and drew. */
export function laterView(place: PackPlace, revealing: StoredBlock, settling: StoredBlock | undefined) {
  const auction = revealing.block.header.height - 1;
  const offer = standingOffersIn(revealing).get(keyOf(place));
  if (!offer) throw new Error(`the bid at ${keyOf(place)} is missing from auction ${auction}. Run softbid verify.`);
  const undrawn = { confirmed: null, paid: null, waited: auction - place.auction };
  return { ...offerView(offer), ...undrawn, ...receiptView(settling && standingReceipt(place, settling)) };
}

export function standingView(bid: StandingBid, revealing: StoredBlock, settling?: StoredBlock): BidView {
  const place = { packedIn: bid.auction, position: bid.position };
  return { ...sealedView(bid.id, bid), ...place, ...openedView(bid), ...laterView(bid, revealing, settling) };
}

/** As far as its first auction goes. */
export function transactionView(rules: Rules, blocks: AuctionBlocks, position: number): TransactionView {
  const view = packedView(rules.genesisHash, blocks, position);
  const terms = signedTerms(rules, blocks[0].block.pack[position]);
  return { ...view, auction: view.packedIn, lastAuction: view.packedIn, ...terms, settled: blocks[2] !== undefined };
}

/** The state does not keep a standing bid's expiry, so this gives the least that it can have been. */
export function packlessView(rules: Rules, bid: StandingBid): TransactionView {
  const { id, auction, position, slots } = bid;
  const place = { auction, packedIn: auction, position, lastAuction: auction, settled: false };
  const terms = signedTerms(rules, { expiry: auction, slots });
  return { ...sealedView(id, bid), ...openedView(bid), ...place, ...terms, status: "standing" };
}
