import type { BidView, TransactionView } from "@softbid/client/rpc";
import { chance, count, grouped } from "@softbid/lab/words";
import { formatFields } from "../terminal/table.ts";

function chanceOf(allocation: number | null): string {
  return allocation === null ? "-" : chance(allocation);
}

type AnyBid = BidView | TransactionView;

/** Sizes get a column only if some bid has several slots. */
export function bidColumns(bids: readonly AnyBid[]): { headings: string[]; cells(bid: AnyBid): string[] } {
  const isSized = bids.some(({ slots }) => slots > 1);
  return {
    headings: [
      ...(isSized ? ["Slots", "Bid/slot", "Chance", "Price/slot"] : ["Bid", "Chance", "Price"]),
      "Outcome",
      "Paid",
    ],
    cells: ({ slots, bid, allocation, price, status, paid }) => [
      ...(isSized ? [`${slots}`] : []),
      grouped(bid),
      chanceOf(allocation),
      grouped(price),
      status,
      grouped(paid),
    ],
  };
}

export function isUndecided({ status }: TransactionView): boolean {
  return status === "pending" || status === "sealed" || status === "revealed";
}

/** Where a transaction stands, in one sentence. */
export function outcomeOf({
  status,
  auction,
  allocation,
  price,
  paid,
  amount,
  recipient,
  settled,
  slots,
  entryFee,
}: TransactionView): string {
  const odds = `a chance of ${chanceOf(allocation)}`;
  const [each, all] = slots > 1 ? [" a slot", ` for ${count(slots, "slot")}`] : ["", ""];
  const entry = Number(entryFee) > 0 ? `its entry fee of ${grouped(entryFee)}` : undefined;
  const [nothing, besides] = entry ? [`only ${entry}`, ` besides ${entry}`] : ["nothing", ""];
  return {
    pending: "Committed. It waits for a miner to pack it, and nobody can read its bid.",
    sealed: `Packed in auction ${auction}, and still sealed.`,
    standing: "It has not won yet, and stands for the next auction.",
    revealed: `Revealed. It has ${odds}, and pays ${grouped(price)}${each} if it wins.`,
    confirmed: `Won auction ${auction} with ${odds}. It paid a fee of ${grouped(paid)}${all}${besides}, and sent ${grouped(amount)} to ${recipient}.`,
    "transfer-failed": `Won auction ${auction} with ${odds} and paid a fee of ${grouped(paid)}${all}${besides}, but the balance did not cover the transfer.`,
    lost: `Lost auction ${auction} with ${odds}. It paid ${nothing}, and sent nothing.`,
    dropped: `The miner of auction ${auction} left its reveal out. It pays ${nothing}, and the deposit is returned.`,
    forfeited: `Its reveal did not reach auction ${auction} in time, so it forfeits ${settled ? `${grouped(paid)} of ` : ""}its deposit.`,
  }[status];
}

export function describeTransaction(transaction: TransactionView): string {
  const { id, status, sender, nonce, expiry, auction, position, recipient, amount, bid, allocation, price, paid } =
    transaction;
  const each = transaction.slots > 1 && bid !== null ? " a slot" : "";
  const fields = formatFields({
    Transaction: id,
    Status: status,
    Sender: `${sender}, nonce ${nonce}`,
    Auction: auction === null ? `- (it may be packed up to height ${expiry})` : `${auction}, position ${position}`,
    Recipient: recipient ?? "-",
    Amount: grouped(amount),
    Slots: `${transaction.slots}`,
    Bid: `${grouped(bid)}${each}`,
    Chance: chanceOf(allocation),
    Price: `${grouped(price)}${each}`,
    Paid: grouped(paid),
    ...(Number(transaction.entryFee) > 0 && { "Entry fee": grouped(transaction.entryFee) }),
  });
  return `${fields}\n\n${outcomeOf(transaction)}`;
}
