import { isNotFound, type ParamsView, type RpcError, type TransactionView } from "@softbid/client/rpc";
import { html } from "lit-html";
import { percent, whole } from "../format.ts";
import { call } from "../node.ts";
import type { Loader, Page } from "../page.ts";
import { shownPrice, shownTotal, statusBadge, storyOf } from "../parts/bids.ts";
import { badge, card, code, facts, figures, heading } from "../parts/layout.ts";
import { auctionLink, fullAccountLink, transactionLink } from "../parts/links.ts";
import { readsTips } from "../rules.ts";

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

/** The last that was seen pending. A node forgets what replaced a bid when it restarts, but not what took its nonce. */
let watched: TransactionView | undefined;

async function successorOf(id: string, error: unknown): Promise<string | undefined> {
  if (!isNotFound(error)) return undefined;
  const named = (error as RpcError).data?.replacedBy;
  if (named || !watched?.id.startsWith(id)) return named;
  const rival = await call("tx", { sender: watched.sender, nonce: watched.nonce }).catch(() => undefined);
  return rival?.id;
}

const replacedPage = (id: string, successor: string): Page => ({
  title: `Transaction ${id.slice(0, 8)}`,
  // A miner that never heard of the replacement may still pack this one.
  changes: "at-any-time",
  view: () => html`
    ${heading("Transaction", badge("Replaced", "plain"))}
    <p class="lead">Its sender replaced it with ${transactionLink(successor)}, which has the same nonce. Only one of them can be packed.</p>`,
});

export const loadTransaction: Loader = async ({ id }, { params }) => {
  let tx: TransactionView;
  try {
    tx = await call("tx", { id });
  } catch (error) {
    const successor = await successorOf(id, error);
    if (successor) return replacedPage(id, successor);
    throw error;
  }
  if (tx.status === "pending") watched = tx;
  return {
    title: `Transaction ${tx.id.slice(0, 8)}`,
    changes: tx.settled ? "never" : "at-any-time",
    view: () => html`
      ${heading("Transaction", statusBadge(tx.status))}
      <p class="lead">${storyOf(tx.status)}</p>
      ${headline(tx)}
      ${card("Details", details(tx, params))}`,
  };
};
