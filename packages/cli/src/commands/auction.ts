import type { AuctionView, Deviation } from "@softbid/client/views";
import { describeTerms } from "@softbid/lab/report/format";
import { count, grouped } from "@softbid/lab/words";
import type { Command } from "commander";
import { addExample, heightOrLatest } from "../arguments.ts";
import { BID_HEADINGS, bidCells } from "../chain/bid-text.ts";
import { inspect } from "../chain/inspect.ts";
import { lastSettledAuction } from "../chain/settled.ts";
import { addSourceFlags, type SourceFlags } from "../chain/source.ts";
import { formatFields, formatTable } from "../terminal/table.ts";

export function define(command: Command): void {
  addSourceFlags(command)
    .argument("[height]", "the height that packed it, or latest (default: the last that has settled)", heightOrLatest)
    .action(async (wanted: { height?: number } | undefined, flags: SourceFlags) => {
      await inspect(
        flags,
        async (node) => node.call("auction", wanted ?? { height: Math.max(1, await lastSettledAuction(node)) }),
        describe,
      );
    });
  addExample(command, "auction 5", "auction latest --json");
}

function describeDeviation(deviation: Deviation | null): string {
  if (!deviation) return "-";
  const limit = deviation.threshold === null ? "" : ` (slashed from ${grouped(deviation.threshold)})`;
  return `${grouped(deviation.count)}${limit}${deviation.slashed ? ", so the miner was slashed" : ""}`;
}

function describe(auction: AuctionView): string {
  const { h, terms, bids, unrevealed } = auction;
  const settings = describeTerms({ k: auction.k, ...terms, ...(h === null ? {} : { h }) });
  const summary = formatFields({
    Auction: `${auction.height}, ${auction.phase}`,
    "Fee rule": `${auction.mechanism} (${settings})${auction.capped ? ", with h lowered by the safety net" : ""}`,
    "Bid cap": grouped(auction.maxBid),
    Packed: `${count(auction.packed, "commitment")}, by validator ${auction.packer}`,
    Revealed: auction.miner === null ? "-" : `${count(bids.length, "bid")}, by validator ${auction.miner}`,
    "Ignored commitments": describeDeviation(auction.ignoredCommitments),
    "Dropped reveals": describeDeviation(auction.droppedReveals),
    Winners: grouped(auction.winners),
    Fees: grouped(auction.fees),
    "Miner revenue": grouped(auction.minerRevenue),
    Burnt: grouped(auction.burnt),
    Forfeited: grouped(auction.forfeited),
  });
  const rows = [...bids.toSorted((a, b) => Number(b.bid) - Number(a.bid)), ...unrevealed].map((bid) => [
    `${bid.position}`,
    bid.sender,
    ...bidCells(bid),
  ]);
  // The summary comes last, where a long table leaves it in view.
  return rows.length === 0 ? summary : `${formatTable(["Position", "Sender", ...BID_HEADINGS], rows)}\n\n${summary}`;
}
