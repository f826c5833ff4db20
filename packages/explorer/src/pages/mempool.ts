import { html } from "lit-html";
import { whole } from "../format.ts";
import { call } from "../node.ts";
import type { Loader } from "../page.ts";
import { card, figures, heading } from "../parts/layout.ts";
import { accountLink, transactionLink } from "../parts/links.ts";
import { table } from "../parts/table.ts";

const COMMITMENTS_LISTED = 25;

export const loadMempool: Loader = async () => {
  const { pending, limit, revealsHeld, revealsExpected, commitments } = await call("mempool", {
    limit: COMMITMENTS_LISTED,
  });
  const list = table({
    rows: commitments,
    key: ({ id }) => id,
    empty: "No bid is waiting.",
    columns: [
      { label: "Transaction", cell: ({ id }) => transactionLink(id) },
      { label: "Sender", cell: ({ sender }) => accountLink(sender) },
      { label: "Slots", cell: ({ slots }) => whole(slots), numeric: true },
      { label: "Patience", cell: ({ patience }) => whole(patience), numeric: true, minor: true },
      { label: "Nonce", cell: ({ nonce }) => whole(nonce), numeric: true, minor: true },
      { label: "Expires after block", cell: ({ expiry }) => whole(expiry), numeric: true, minor: true },
    ],
  });
  return {
    title: "Mempool",
    changes: "at-any-time",
    view: () => html`
      ${heading("Mempool")}
      <p class="lead">What this node holds for the next block. A waiting bid is sealed: its size and patience are public, but only its sender knows the bid, the amount and the recipient.</p>
      ${figures(["Waiting bids", whole(pending)], ["Room for", whole(limit)], ["Reveals received", `${whole(revealsHeld)} of ${whole(revealsExpected)}`])}
      ${card(pending > commitments.length ? `The first ${commitments.length} waiting bids` : "Waiting bids", list)}`,
  };
};
