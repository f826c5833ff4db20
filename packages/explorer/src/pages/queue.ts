import type { BidView } from "@softbid/client/rpc";
import { html, nothing } from "lit-html";
import { percent, whole } from "../format.ts";
import { call } from "../node.ts";
import type { Loader } from "../page.ts";
import { memoText } from "../parts/bids.ts";
import { card, figures, heading } from "../parts/layout.ts";
import { accountLink, auctionLink, transactionLink } from "../parts/links.ts";
import { pageOf } from "../parts/pager.ts";
import { type Column, table } from "../parts/table.ts";
import { href } from "../route.ts";
import { levelFromQueue } from "../rules.ts";

const COLUMNS: Column<BidView>[] = [
  { label: "Transaction", cell: ({ id }) => transactionLink(id) },
  { label: "Sender", cell: ({ sender }) => accountLink(sender), minor: true },
  { label: "Slots", cell: ({ slots }) => whole(slots), numeric: true, minor: true },
  { label: "Bid", cell: ({ bid }) => whole(bid), numeric: true },
  { label: "Lost so far", cell: ({ waited }) => whole(waited), numeric: true },
  { label: "Tries left", cell: ({ patience, waited }) => whole(patience - waited + 1), numeric: true },
  { label: "Chance now", cell: ({ allocation }) => percent(allocation), numeric: true, minor: true },
  { label: "Memo", cell: memoText, minor: true },
];

export const loadQueue: Loader = async ({ query }, { params, standing }) => {
  const { offset, limit, steps } = pageOf(standing, query, (page) => href("queue", "", { page }));
  const queue = await call("queue", { offset, limit });
  const empty = params.maxPatience
    ? "No bid stands. One that is sent with a patience comes here if it loses."
    : "This chain allows no patience, so a bid that loses is gone.";
  const explained = html`<a class="button steps" href=${href("backlog")}>How the queue sets the miner's pay</a>`;
  return {
    title: "Queue",
    changes: "with-each-block",
    view: () => html`
      ${heading("Queue", nothing, levelFromQueue(params) ? explained : nothing)}
      <p class="lead">
        A bid with patience that loses stands here, and takes part in each auction until it wins or its tries end. It is
        public, nobody can drop or change it, and its deposit stays locked.
      </p>
      ${figures(
        ["Standing bids", whole(queue.size)],
        ["Their slots", whole(queue.slots)],
        ["Room for", whole(queue.limit)],
        queue.size > 0 && ["Now in", auctionLink(queue.auction, `Auction ${whole(queue.auction)}`)],
      )}
      ${card("Highest bid first", html`${steps}${table({ rows: queue.bids, key: ({ id }) => id, columns: COLUMNS, empty })}`)}`,
  };
};
