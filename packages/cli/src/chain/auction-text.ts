import type { AuctionView, BidView, Deviation } from "@softbid/client/rpc";
import { amount, describeTerms } from "@softbid/lab";
import { count, grouped } from "@softbid/lab/words";
import { FLAG_NAMES, FLAGS, TERM_LABELS } from "@softbid/mechanism";
import { formatFields, formatTable } from "../terminal/table.ts";
import { bidColumns } from "./bid-text.ts";

const BIDS_SHOWN = 10;

/** With the terms that a bidder feels. The rest steer later auctions, or are shown by what they lead to. */
function describeRule(auction: AuctionView): string {
  const { mechanism, terms, h, capped } = auction;
  const felt = [...TERM_LABELS].filter(([term, { felt }]) => felt && term in terms);
  const flags = FLAG_NAMES.filter((flag) => auction[flag] !== null);
  return [
    mechanism,
    ...felt.map(([term, { felt, kind }]) => `${felt} ${kind ? grouped(Math.round(terms[term])) : amount(terms[term])}`),
    ...(h ? [`revenue scale ${amount(h)}${capped ? " (lowered by the safety net)" : ""}`] : []),
    ...flags.map((flag) => (auction[flag] ? `${FLAGS[flag].raised}, so ${FLAGS[flag].effect}` : FLAGS[flag].lowered)),
  ].join(", ");
}

function describeDeviation(deviation: Deviation | null): string {
  if (!deviation) return "-";
  const limit = deviation.threshold === null ? "" : ` (slashed from ${grouped(deviation.threshold)})`;
  const penalties = [
    Number(deviation.fine) > 0 && `fined ${grouped(deviation.fine)}`,
    deviation.slashed && "slashed",
  ].filter(Boolean);
  return `${grouped(deviation.count)}${limit}${penalties.length > 0 ? `, so the miner was ${penalties.join(" and ")}` : ""}`;
}

function summaryOf(auction: AuctionView, withTerms: boolean): string {
  const { k, packed, slots, slotsUsed, winners, terms, entryFees } = auction;
  const standing = auction.standing ?? 0;
  const inSlots = (taken: number | null) =>
    (slots === packed && auction.bids.every((bid) => bid.slots === 1)) || taken === null
      ? ""
      : `, taking ${count(taken, "slot")}`;
  return formatFields({
    Auction: `${auction.height}, ${auction.phase}`,
    "Fee rule": describeRule(auction),
    ...(withTerms && { "All its terms": describeTerms({ k, ...terms }) }),
    Block: `${count(k, "slot")}, for bids up to ${grouped(auction.maxBid)} a slot`,
    Packed: `${count(packed, "commitment")}${inSlots(slots)}, by validator ${auction.packer}`,
    Revealed:
      auction.miner === null ? "-" : `${count(auction.bids.length - standing, "bid")}, by validator ${auction.miner}`,
    ...(standing > 0 && { Standing: `${count(standing, "bid")} from earlier auctions` }),
    "Ignored commitments": describeDeviation(auction.ignoredCommitments),
    "Dropped reveals": describeDeviation(auction.droppedReveals),
    Winners: `${grouped(winners)}${inSlots(slotsUsed)}`,
    Fees: grouped(auction.fees),
    "Miner revenue": grouped(auction.minerRevenue),
    Burnt: grouped(auction.burnt),
    Forfeited: grouped(auction.forfeited),
    ...(entryFees !== "0" && { "Entry fees, also burnt": grouped(entryFees) }),
  });
}

/** The highest few, and then some at even steps down to the lowest, which shows how chance and price fall. */
function sampleOf(ranked: readonly BidView[]): BidView[] {
  if (ranked.length <= BIDS_SHOWN) return [...ranked];
  const top = BIDS_SHOWN / 2;
  const rankOf = (row: number) =>
    row < top ? row : top - 1 + Math.round(((row - top + 1) * (ranked.length - top)) / top);
  return Array.from({ length: BIDS_SHOWN }, (_, row) => ranked[rankOf(row)]);
}

export function describeAuction(auction: AuctionView, all: boolean): string {
  const ranked = auction.bids.toSorted((a, b) => Number(b.bid) - Number(a.bid));
  const shown = all
    ? [...ranked, ...auction.unrevealed]
    : [...sampleOf(ranked), ...auction.unrevealed].slice(0, BIDS_SHOWN);
  const summary = summaryOf(auction, all);
  if (shown.length === 0) return summary;
  const ranks = new Map(ranked.map((bid, at) => [bid, `${at + 1}`]));
  const { headings, cells } = bidColumns([...ranked, ...auction.unrevealed]);
  const rows = shown.map((bid) => [
    ranks.get(bid) ?? "-",
    bid.waited ? `${bid.position} of ${bid.packedIn}` : `${bid.position}`,
    bid.id.slice(0, 8),
    bid.sender,
    ...cells(bid),
  ]);
  const table = formatTable(["Rank", "Position", "Id", "Sender", ...headings], rows);
  // The summary comes last, where a long table leaves it in view.
  if (all) return `${table}\n\n${summary}`;
  const total = ranked.length + auction.unrevealed.length;
  const more = shown.length < total ? `\n${shown.length} of ${count(total, "bid")}. Add --all for every one.` : "";
  return `${summary}\n\n${table}${more}`;
}
