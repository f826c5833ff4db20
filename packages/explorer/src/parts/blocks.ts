import type { BlockSummary } from "@softbid/client/rpc";
import { html, nothing } from "lit-html";
import { timeOfDay, UNKNOWN, whole } from "../format.ts";
import { badge } from "./layout.ts";
import { auctionLink, blockLink, idLink, validatorLink } from "./links.ts";
import { table } from "./table.ts";

const minerOf = ({ miner, slashes, fines }: BlockSummary) =>
  html`${validatorLink(miner)} ${slashes.length > 0 ? badge("Slash", "bad") : fines === "0" ? nothing : badge("Fine", "bad")}`;

export const blockTable = (blocks: readonly BlockSummary[]) =>
  table({
    rows: blocks.toReversed(),
    key: ({ hash }) => hash,
    empty: "There are no blocks yet.",
    columns: [
      { label: "Block", cell: ({ height }) => blockLink(height) },
      { label: "Hash", cell: ({ hash }) => idLink("block", hash), minor: true },
      { label: "Time", cell: ({ timeMs }) => timeOfDay(timeMs), minor: true },
      { label: "Miner", cell: minerOf },
      { label: "Packed", cell: ({ packed }) => whole(packed), numeric: true },
      { label: "Revealed", cell: ({ revealed }) => whole(revealed), numeric: true, minor: true },
      { label: "Fees", cell: ({ settled }) => whole(settled?.fees ?? null), numeric: true },
      {
        label: "Settled",
        cell: ({ settled }) => (settled ? auctionLink(settled.auction, `Auction ${whole(settled.auction)}`) : UNKNOWN),
        minor: true,
      },
    ],
  });
