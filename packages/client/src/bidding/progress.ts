import type { TransactionView } from "../views.ts";

/** Called each time the transaction's status changes, and for each auction that it stands in. */
export type OnProgress = (transaction: TransactionView) => void;

const stageOf = ({ status, waited }: TransactionView) =>
  status === "pending" ? 0 : status === "sealed" ? 1 : status === "standing" ? 2 + waited : 2;

/** Nodes hear of a block at different times, so a status is passed on only if it is a step forward. */
export function reporterTo(onProgress: OnProgress | undefined): { seen: OnProgress; settled: OnProgress } {
  let last: TransactionView | undefined;
  const report = (transaction: TransactionView) => {
    last = transaction;
    onProgress?.(transaction);
  };
  return {
    seen: (transaction) => (!last || stageOf(transaction) > stageOf(last) ? report(transaction) : undefined),
    settled: (transaction) => (transaction.status === last?.status ? undefined : report(transaction)),
  };
}
