import type { BidView, TransactionView } from "@softbid/client/views";
import { chance, grouped } from "@softbid/lab/words";
import { formatFields } from "../terminal/table.ts";

export const BID_HEADINGS = ["Bid", "Chance", "Price", "Outcome", "Paid"];

function chanceOf(allocation: number | null): string {
  return allocation === null ? "-" : chance(allocation);
}

export function bidCells({ bid, allocation, price, status, paid }: BidView | TransactionView): string[] {
  return [grouped(bid), chanceOf(allocation), grouped(price), status, grouped(paid)];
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
}: TransactionView): string {
  const odds = `a chance of ${chanceOf(allocation)}`;
  return {
    pending: "Committed. It waits for a miner to pack it, and nobody can read its bid.",
    sealed: `Packed in auction ${auction}, and still sealed.`,
    revealed: `Revealed. It has ${odds}, and pays ${grouped(price)} if it wins.`,
    confirmed: `Won auction ${auction} with ${odds}. It paid a fee of ${grouped(paid)}, and sent ${grouped(amount)} to ${recipient}.`,
    "transfer-failed": `Won auction ${auction} with ${odds} and paid a fee of ${grouped(paid)}, but the balance did not cover the transfer.`,
    lost: `Lost auction ${auction} with ${odds}. It paid nothing, and sent nothing.`,
    dropped: `The miner of auction ${auction} left its reveal out. It pays nothing, and the deposit is returned.`,
    forfeited: `Its reveal did not reach auction ${auction} in time, so it forfeits ${settled ? `${grouped(paid)} of ` : ""}its deposit.`,
  }[status];
}

export function describeTransaction(transaction: TransactionView): string {
  const { id, status, sender, nonce, expiry, auction, position, recipient, amount, bid, allocation, price, paid } =
    transaction;
  const fields = formatFields({
    Transaction: id,
    Status: status,
    Sender: `${sender}, nonce ${nonce}`,
    Auction: auction === null ? `- (it may be packed up to height ${expiry})` : `${auction}, position ${position}`,
    Recipient: recipient ?? "-",
    Amount: grouped(amount),
    Bid: grouped(bid),
    Chance: chanceOf(allocation),
    Price: grouped(price),
    Paid: grouped(paid),
  });
  return `${fields}\n\n${outcomeOf(transaction)}`;
}
