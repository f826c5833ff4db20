import { isNotFound, type ParamsView, type RpcError, type TransactionView } from "@softbid/client/rpc";
import { html, nothing } from "lit-html";
import { counted, percent, whole } from "../format.ts";
import { call } from "../node.ts";
import type { Loader, Page } from "../page.ts";
import { memoText, shownPrice, shownTotal, statusBadge, storyOf } from "../parts/bids.ts";
import { badge, card, code, facts, figures, heading } from "../parts/layout.ts";
import { auctionLink, fullAccountLink, transactionLink } from "../parts/links.ts";
import { table } from "../parts/table.ts";
import { readsTips } from "../rules.ts";

const STEPS_LISTED = 25;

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
    tx.memo !== null && ["Memo", memoText(tx)],
    tx.patience > 0 && ["Patience", `Up to ${counted(tx.patience, "more auction")}, if it loses`],
    ["Deposit", whole(BigInt(params.deposit) * BigInt(tx.slots))],
    tx.entryFee !== "0" && ["Entry fee", `${whole(tx.entryFee)}, burnt when packed, win or lose`],
    ["Nonce", whole(tx.nonce)],
    tx.auction !== null && ["Auction", html`${auctionLink(tx.auction)}, at position ${whole(tx.position)}`],
    ["Expiry", `Block ${whole(tx.expiry)} is the last that may pack it`],
  );
}

/** The latest auctions that it has stood in. */
async function journeyCard({ id, auction, lastAuction, slots }: TransactionView) {
  if (auction === null || lastAuction === null) return nothing;
  const from = Math.max(auction, lastAuction - STEPS_LISTED + 1);
  const { steps, next } = await call("journey", { id, from });
  const list = table({
    rows: steps,
    key: (step) => step.auction,
    empty: "It has not been revealed yet.",
    columns: [
      { label: "Auction", cell: (step) => auctionLink(step.auction) },
      { label: "Chance", cell: ({ allocation }) => percent(allocation), numeric: true },
      { label: "Price if it wins", cell: (step) => shownTotal({ ...step, slots }), numeric: true },
      { label: "Outcome", cell: ({ status }) => statusBadge(status) },
    ],
  });
  const partial = html`<p>These are ${whole(steps.length)} of its ${counted(lastAuction - auction + 1, "auction")}.</p>`;
  return card("Its way through the queue", html`${from > auction || next !== null ? partial : nothing}${list}`);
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

export const loadTransaction: Loader = async ({ id }) => {
  let tx: TransactionView;
  try {
    tx = await call("tx", { id });
  } catch (error) {
    const successor = await successorOf(id, error);
    if (successor) return replacedPage(id, successor);
    throw error;
  }
  if (tx.status === "pending") watched = tx;
  const { params } = await call("params", { height: tx.auction ?? undefined });
  const journey = tx.patience > 0 ? await journeyCard(tx) : nothing;
  return {
    title: `Transaction ${tx.id.slice(0, 8)}`,
    changes: tx.settled ? "never" : tx.status === "pending" ? "at-any-time" : "with-each-block",
    view: () => html`
      ${heading("Transaction", statusBadge(tx.status))}
      <p class="lead">${storyOf(tx.status)}</p>
      ${headline(tx)}
      ${journey}
      ${card("Details", details(tx, params))}`,
  };
};
