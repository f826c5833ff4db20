import { type BidView, printable, type TransactionView } from "@softbid/client/rpc";
import { chance, count, grouped } from "@softbid/lab/words";
import { formatFields } from "../terminal/table.ts";

function chanceOf(allocation: number | null): string {
  return allocation === null ? "-" : chance(allocation);
}

type AnyBid = BidView | TransactionView;

/** In quotes, and with nothing that could steer a terminal. */
export function quotedMemo(memo: string | null): string {
  return memo ? printable(JSON.stringify(memo)) : "";
}

/** Sizes and waits get a column only if some bid has one. */
export function bidColumns(bids: readonly AnyBid[]): { headings: string[]; cells(bid: AnyBid): string[] } {
  const isSized = bids.some(({ slots }) => slots > 1);
  const isPatient = bids.some(({ patience }) => patience > 0);
  return {
    headings: [
      ...(isSized ? ["Slots", "Bid/slot", "Chance", "Price/slot"] : ["Bid", "Chance", "Price"]),
      ...(isPatient ? ["Waited", "Patience"] : []),
      "Outcome",
      "Paid",
    ],
    cells: ({ slots, bid, allocation, price, waited, patience, status, paid }) => [
      ...(isSized ? [`${slots}`] : []),
      grouped(bid),
      chanceOf(allocation),
      grouped(price),
      ...(isPatient ? [`${waited}`, `${patience}`] : []),
      status,
      grouped(paid),
    ],
  };
}

export function isUndecided({ status }: TransactionView): boolean {
  return status === "pending" || status === "sealed" || status === "revealed" || status === "standing";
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
  patience,
  waited,
}: TransactionView): string {
  const odds = `a chance of ${chanceOf(allocation)}`;
  const [each, all] = slots > 1 ? [" a slot", ` for ${count(slots, "slot")}`] : ["", ""];
  const entry = Number(entryFee) > 0 ? `its entry fee of ${grouped(entryFee)}` : undefined;
  const [nothing, besides] = entry ? [`only ${entry}`, ` besides ${entry}`] : ["nothing", ""];
  const after = waited ? `, after losing ${grouped(waited)},` : "";
  const last = (auction ?? 0) + (waited ?? 0);
  const lostIn = waited ? `${count(waited + 1, "auction")}, the last with` : `auction ${auction} with`;
  const cutShort =
    waited < patience
      ? " It could stand no longer: higher bids filled the queue, or a vote changed the parameters."
      : "";
  return {
    pending: "Committed. It waits for a miner to pack it, and nobody can read its bid.",
    sealed: `Packed in auction ${auction}, and still sealed.`,
    standing: `Standing in auction ${last} with ${odds}. It has lost ${grouped(waited)}, and ${patience > waited ? `may try ${grouped(patience - waited)} more after this one` : "this is its last"}.`,
    revealed: `Revealed. It has ${odds}${allocation ? `, and pays ${grouped(price)}${each} if it wins` : ""}.`,
    confirmed: `Won auction ${last}${after} with ${odds}. It paid a fee of ${grouped(paid)}${all}${besides}, and sent ${grouped(amount)} to ${recipient}.`,
    "transfer-failed": `Won auction ${last}${after} with ${odds} and paid a fee of ${grouped(paid)}${all}${besides}, but the balance did not cover the transfer.`,
    lost: `Lost ${lostIn} ${odds}. It paid ${nothing}, and sent nothing.${cutShort}`,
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
    ...(transaction.memo && { Memo: quotedMemo(transaction.memo) }),
    Slots: `${transaction.slots}`,
    ...(transaction.patience > 0 && { Patience: `${transaction.patience}`, Waited: `${transaction.waited}` }),
    Bid: `${grouped(bid)}${each}`,
    Chance: chanceOf(allocation),
    Price: `${grouped(price)}${each}`,
    Paid: grouped(paid),
    ...(Number(transaction.entryFee) > 0 && { "Entry fee": grouped(transaction.entryFee) }),
  });
  return `${fields}\n\n${outcomeOf(transaction)}`;
}
