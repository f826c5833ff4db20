import { printable, type TransactionView } from "@softbid/client/rpc";
import { html, nothing } from "lit-html";
import { percent, UNKNOWN, whole } from "../format.ts";
import { badge, type Tone } from "./layout.ts";
import { transactionLink } from "./links.ts";
import type { Column } from "./table.ts";

type Status = TransactionView["status"];
type Bid = Pick<
  TransactionView,
  "id" | "status" | "slots" | "bid" | "tip" | "waited" | "allocation" | "price" | "confirmed" | "paid"
>;

const STATUSES: Record<Status, [label: string, tone: Tone]> = {
  pending: ["Pending", "waiting"],
  sealed: ["Sealed", "waiting"],
  revealed: ["Revealed", "waiting"],
  standing: ["Standing", "waiting"],
  confirmed: ["Won", "good"],
  "transfer-failed": ["Transfer failed", "bad"],
  lost: ["Lost", "plain"],
  dropped: ["Dropped", "bad"],
  forfeited: ["Forfeited", "bad"],
};

const STORIES: Record<Status, string> = {
  pending: "It is sealed, and waits in the mempool for a block to pack it.",
  sealed: "A block has packed it. Its sender must now reveal it, or forfeit the deposit.",
  revealed: "It is open and priced. The next block decides whether it wins.",
  standing: "It lost, but its patience has not ended. It stands in the queue, and takes part in the next auction.",
  confirmed: "It won and paid its price, and its transfer ran.",
  "transfer-failed": "It won and paid its price, but the sender's balance did not cover the transfer.",
  lost: "It lost, so it paid no price and its transfer did not run. The sender can bid again.",
  dropped: "Validators saw its reveal, but the miner left it out. It pays no price, and keeps its deposit.",
  forfeited: "Its reveal did not reach the validators in time, so its deposit is forfeit.",
};

export const storyOf = (status: Status) => STORIES[status];
export const statusBadge = (status: Status) => badge(...STATUSES[status]);

/** Anyone can write one, so it is set apart, and characters that would hide or reorder text are spelt out. */
export function memoText({ memo }: Pick<TransactionView, "memo">) {
  return memo ? html`<bdi class="memo">${printable(memo)}</bdi>` : nothing;
}

type Offer = Pick<Bid, "slots" | "allocation" | "price">;

/** A bid that cannot win has no price. */
export const shownPrice = ({ allocation, price }: Offer) => (allocation === 0 ? UNKNOWN : whole(price));

export const shownTotal = (offer: Offer) =>
  shownPrice({ ...offer, price: offer.price && `${BigInt(offer.price) * BigInt(offer.slots)}` });

interface Shown<Row> {
  /** The sender in an auction, and the auction in an account. */
  readonly origin: Column<Row>;
  readonly originInWords: (row: Row) => string | false;
  readonly sized: boolean;
  readonly tipped: boolean;
  readonly patient: boolean;
}

export function bidColumns<Row extends Bid>({
  origin,
  originInWords,
  sized,
  tipped,
  patient,
}: Shown<Row>): Column<Row>[] {
  const columns: (Column<Row> | false)[] = [
    { label: "Transaction", cell: ({ id }) => transactionLink(id), beneath: originInWords },
    origin,
    sized && { label: "Slots", cell: ({ slots }) => whole(slots), numeric: true },
    {
      label: sized ? "Bid per slot" : "Bid",
      cell: ({ bid }) => whole(bid),
      numeric: true,
      beneath: ({ tip }) => tipped && tip !== null && `tip ${whole(tip)}`,
    },
    tipped && { label: "Tip", cell: ({ tip }) => whole(tip), numeric: true, minor: true },
    patient && { label: "Lost before", cell: ({ waited }) => whole(waited), numeric: true, minor: true },
    { label: "Chance", cell: ({ allocation }) => percent(allocation), numeric: true, minor: sized },
    { label: sized ? "Price per slot" : "Price if it wins", cell: shownPrice, numeric: true, minor: true },
    { label: sized ? "Paid in all" : "Paid", cell: ({ paid }) => whole(paid), numeric: true, minor: true },
    {
      label: "Outcome",
      cell: ({ status }) => statusBadge(status),
      beneath: ({ paid, confirmed }) => paid !== null && (confirmed || paid !== "0") && `paid ${whole(paid)}`,
    },
  ];
  return columns.filter((column) => column !== false);
}
