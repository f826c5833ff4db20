import type { BlockSummary } from "@softbid/client/rpc";
import { html, nothing } from "lit-html";
import { whole } from "../format.ts";
import { call } from "../node.ts";
import type { Loader } from "../page.ts";
import { blockTable } from "../parts/blocks.ts";
import { heading } from "../parts/layout.ts";
import { auctionLink, stepLink } from "../parts/links.ts";
import { table } from "../parts/table.ts";
import { href, wholeNumber } from "../route.ts";

const PAGE_SIZE = 25;
const FIRST_SETTLEMENT = 3;

/** Pages back through the blocks, to the first that has something to list. Without `to` in the URL it follows the head. */
function history(
  title: string,
  lead: string,
  first: number,
  list: (blocks: readonly BlockSummary[]) => unknown,
): Loader {
  return async ({ name, query }, { height, earliestHeight }) => {
    const oldest = Math.max(first, earliestHeight);
    const to = Math.min(Math.max(wholeNumber(query.get("to")) || height, oldest), height);
    const blocks = await call("blocks", { to, limit: PAGE_SIZE });
    const newer = to < height && href(name, "", to + PAGE_SIZE < height ? { to: to + PAGE_SIZE } : {});
    const older = to - PAGE_SIZE >= oldest && href(name, "", { to: to - PAGE_SIZE });
    const steps = html`<nav class="steps" aria-label="Pages">${stepLink("← Newer", newer)}${stepLink("Older →", older)}</nav>`;
    return {
      title,
      changes: "with-each-block",
      view: () =>
        html`${heading(title, nothing, steps)}<p class="lead">${lead}</p><div class="card">${list(blocks)}</div>`,
    };
  };
}

const auctionTable = (blocks: readonly BlockSummary[]) =>
  table({
    rows: blocks.flatMap(({ settled }) => settled ?? []).reverse(),
    key: ({ auction }) => auction,
    empty: `The first auction settles in block ${FIRST_SETTLEMENT}.`,
    columns: [
      { label: "Auction", cell: ({ auction }) => auctionLink(auction) },
      { label: "Bids", cell: ({ bids }) => whole(bids), numeric: true },
      { label: "Winners", cell: ({ winners }) => whole(winners), numeric: true },
      { label: "Fees", cell: ({ fees }) => whole(fees), numeric: true },
      { label: "Miner revenue", cell: ({ minerRevenue }) => whole(minerRevenue), numeric: true, minor: true },
      { label: "Burnt", cell: ({ burnt }) => whole(burnt), numeric: true, minor: true },
      { label: "Forfeited", cell: ({ forfeited }) => whole(forfeited), numeric: true, minor: true },
    ],
  });

export const loadBlocks = history(
  "Blocks",
  "Each block packs one auction, reveals the one before, and settles the one before that.",
  1,
  blockTable,
);
export const loadAuctions = history(
  "Auctions",
  "Settled auctions, each named after the block that packed it.",
  FIRST_SETTLEMENT,
  auctionTable,
);
