import type { TransactionView } from "@softbid/client/views";
import { html } from "lit-html";
import { percent, whole } from "../format.ts";
import type { Loader } from "../page.ts";
import { statusBadge } from "../parts/bids.ts";
import { card, code, facts, figures, heading } from "../parts/layout.ts";
import { auctionLink, idLink } from "../parts/links.ts";
import { call } from "../rpc/call.ts";

const STORIES: Record<TransactionView["status"], string> = {
  pending: "It is sealed, and waits in the mempool for a block to pack it.",
  sealed: "A block has packed it. Its sender must now reveal it, or forfeit the deposit.",
  revealed: "It is open and priced. The next block draws the winners.",
  confirmed: "It won the draw and paid its price, and its transfer ran.",
  "transfer-failed": "It won the draw and paid its price, but the sender's balance did not cover the transfer.",
  lost: "It lost the draw, so it paid nothing and its transfer did not run. The sender can bid again.",
  dropped: "Validators saw its reveal, but the miner left it out. It pays nothing, and keeps its deposit.",
  forfeited: "Its reveal did not reach the validators in time, so its deposit is forfeit.",
};

const hidden = html`<span class="muted">Not revealed</span>`;

const details = (tx: TransactionView, usesTips: boolean) =>
  facts(
    ["Id", code(tx.id)],
    ["From", idLink("account", tx.sender, tx.sender)],
    ["To", tx.recipient === null ? hidden : idLink("account", tx.recipient, tx.recipient)],
    ["Amount", tx.amount === null ? hidden : whole(tx.amount)],
    usesTips && ["Tip", tx.tip === null ? hidden : whole(tx.tip)],
    ["Nonce", whole(tx.nonce)],
    tx.auction !== null && ["Auction", html`${auctionLink(tx.auction)}, at position ${whole(tx.position)}`],
    ["Expiry", `Block ${whole(tx.expiry)} is the last that may pack it`],
  );

export const loadTransaction: Loader = async ({ id }, { params }) => {
  const tx = await call("tx", { id });
  return {
    title: `Transaction ${tx.id.slice(0, 8)}`,
    changes: tx.settled ? "never" : "with-each-block",
    view: () => html`
      ${heading("Transaction", statusBadge(tx.status))}
      <p class="lead">${STORIES[tx.status]}</p>
      ${figures(["Bid", whole(tx.bid)], ["Chance of winning", percent(tx.allocation)], ["Price if it wins", whole(tx.price)], ["Paid", whole(tx.paid)])}
      ${card("Details", details(tx, params.mechanism === "eip1559"))}`,
  };
};
