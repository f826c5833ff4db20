import type { ParamsView, TransactionView } from "@softbid/client/rpc";
import { html } from "lit-html";
import { percent, whole } from "../format.ts";
import type { Loader } from "../page.ts";
import { shownPrice, shownTotal, statusBadge } from "../parts/bids.ts";
import { card, code, facts, figures, heading } from "../parts/layout.ts";
import { auctionLink, fullAccountLink } from "../parts/links.ts";
import { call } from "../rpc/call.ts";
import { readsTips } from "../rules.ts";

const STORIES: Record<TransactionView["status"], string> = {
  pending: "It is sealed, and waits in the mempool for a block to pack it.",
  sealed: "A block has packed it. Its sender must now reveal it, or forfeit the deposit.",
  revealed: "It is open and priced. The next block decides whether it wins.",
  standing: "It has not won yet, and stands for the next auction.",
  confirmed: "It won and paid its price, and its transfer ran.",
  "transfer-failed": "It won and paid its price, but the sender's balance did not cover the transfer.",
  lost: "It lost, so it paid no price and its transfer did not run. The sender can bid again.",
  dropped: "Validators saw its reveal, but the miner left it out. It pays no price, and keeps its deposit.",
  forfeited: "Its reveal did not reach the validators in time, so its deposit is forfeit.",
};

const hidden = html`<span class="muted">Not revealed</span>`;

function headline(tx: TransactionView) {
  const chance = ["Chance of winning", percent(tx.allocation)] as const;
  if (tx.slots === 1)
    return figures(["Bid", whole(tx.bid)], chance, ["Price if it wins", shownPrice(tx)], ["Paid", whole(tx.paid)]);
  return figures(
    ["Slots", whole(tx.slots)],
    ["Bid per slot", whole(tx.bid)],
    chance,
    ["Price per slot", shownPrice(tx)],
    ["In all, if it wins", shownTotal(tx)],
    ["Paid", whole(tx.paid)],
  );
}

function details(tx: TransactionView, params: ParamsView) {
  return facts(
    ["Id", code(tx.id)],
    ["From", fullAccountLink(tx.sender)],
    ["To", tx.recipient === null ? hidden : fullAccountLink(tx.recipient)],
    ["Amount", tx.amount === null ? hidden : whole(tx.amount)],
    readsTips(params) && [tx.slots > 1 ? "Tip per slot" : "Tip", tx.tip === null ? hidden : whole(tx.tip)],
    ["Deposit", whole(BigInt(params.deposit) * BigInt(tx.slots))],
    tx.entryFee !== "0" && ["Entry fee", `${whole(tx.entryFee)}, burnt when packed, win or lose`],
    ["Nonce", whole(tx.nonce)],
    tx.auction !== null && ["Auction", html`${auctionLink(tx.auction)}, at position ${whole(tx.position)}`],
    ["Expiry", `Block ${whole(tx.expiry)} is the last that may pack it`],
  );
}

export const loadTransaction: Loader = async ({ id }, { params }) => {
  const tx = await call("tx", { id });
  return {
    title: `Transaction ${tx.id.slice(0, 8)}`,
    changes: tx.settled ? "never" : "at-any-time",
    view: () => html`
      ${heading("Transaction", statusBadge(tx.status))}
      <p class="lead">${STORIES[tx.status]}</p>
      ${headline(tx)}
      ${card("Details", details(tx, params))}`,
  };
};
