import type { TransactionView } from "@softbid/client/views";
import { percent, whole } from "../format.ts";
import { badge, type Tone } from "./layout.ts";
import { transactionLink } from "./links.ts";
import type { Column } from "./table.ts";

type Status = TransactionView["status"];
type Bid = Pick<TransactionView, "id" | "status" | "bid" | "allocation" | "price" | "paid">;

const STATUSES: Record<Status, [label: string, tone: Tone]> = {
  pending: ["Pending", "waiting"],
  sealed: ["Sealed", "waiting"],
  revealed: ["Revealed", "waiting"],
  confirmed: ["Won", "good"],
  "transfer-failed": ["Transfer failed", "bad"],
  lost: ["Lost", "plain"],
  dropped: ["Dropped", "bad"],
  forfeited: ["Forfeited", "bad"],
};

export const statusBadge = (status: Status) => badge(...STATUSES[status]);

/** `origin` is the sender in an auction, and the auction in an account. */
export function bidColumns<Row extends Bid>(origin: Column<Row>): Column<Row>[] {
  return [
    { label: "Transaction", cell: ({ id }) => transactionLink(id) },
    origin,
    { label: "Bid", cell: ({ bid }) => whole(bid), numeric: true },
    { label: "Chance", cell: ({ allocation }) => percent(allocation), numeric: true },
    { label: "Price if it wins", cell: ({ price }) => whole(price), numeric: true, minor: true },
    { label: "Paid", cell: ({ paid }) => whole(paid), numeric: true, minor: true },
    { label: "Outcome", cell: ({ status }) => statusBadge(status) },
  ];
}
