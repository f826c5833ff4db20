import { type TransactionView, UnreachableError } from "@softbid/client/rpc";
import type { Transfer } from "@softbid/client/wallet";
import { isUndecided, outcomeOf } from "../chain/bid-text.ts";
import { note, print, printJson } from "../terminal/output.ts";
import { INTERRUPTED, type Session } from "./session.ts";

/** Losing a fair draw is an answer. Losing money with nothing sent is a failure. */
export function failIfMoneyWasLost({ status }: TransactionView): void {
  if (status === "forfeited" || status === "transfer-failed") process.exitCode = 1;
}

/** A bid that was left standing has no outcome yet. */
export function noteIfLeft({ id, settled }: TransactionView): void {
  if (settled) return;
  note(`It goes on without the wallet. Follow it with softbid resume, or softbid tx ${id.slice(0, 8)}.`);
  process.exitCode ??= INTERRUPTED;
}

/** Follows a bid to its receipt. One with patience is left, once it is revealed, as soon as `leave` is aborted. */
export function follow(
  { wallet, safe, options }: Session,
  id: string,
  onUndecided: (seen: TransactionView) => void,
  leave = options.signal,
): Promise<TransactionView> {
  return new Promise((resolve, reject) => {
    let revealed: TransactionView | undefined;
    const leaveIfAsked = () => revealed && leave.aborted && resolve(revealed);
    const onProgress = (seen: TransactionView) => {
      if (revealed && leave.aborted) return;
      if (isUndecided(seen)) onUndecided(seen);
      if (!seen.patience || seen.bid === null) return;
      revealed = seen;
      safe.add(id);
      leaveIfAsked();
    };
    leave.addEventListener("abort", leaveIfAsked);
    wallet
      .finish(id, onProgress)
      .then(resolve, reject)
      .finally(() => leave.removeEventListener("abort", leaveIfAsked));
  });
}

/** Commits, and follows the bid with a note for each step. */
export async function commitAndFinish(session: Session, commit: () => Promise<string>): Promise<TransactionView> {
  const { wallet, safe } = session;
  try {
    const id = await commit();
    note(`Transaction ${id}`);
    const last = await follow(session, id, (seen) => {
      note(outcomeOf(seen));
      if (seen.patience && seen.bid !== null && !safe.has(id))
        note("It needs the wallet no longer, so Ctrl-C is safe from here on.");
    });
    noteIfLeft(last);
    return last;
  } catch (error) {
    if (error instanceof UnreachableError && wallet.unfinished().some((id) => !safe.has(id))) {
      note("The bid is still open. Run softbid resume as soon as a node is up.");
    }
    throw error;
  }
}

/** Bids again after a loss, up to `retries` times, and prints how the last try ended. */
export async function sendAndReport(
  session: Session,
  transfer: Transfer,
  retries: number,
  json?: boolean,
): Promise<TransactionView> {
  const { wallet, options } = session;
  const attempts: TransactionView[] = [];
  for (let next = transfer; ; next = { ...transfer, nonce: undefined, expiry: undefined }) {
    const last = await commitAndFinish(session, () => wallet.commit(next, options));
    attempts.push(last);
    const mayRetry = attempts.length <= retries && !options.signal.aborted;
    if (mayRetry && (last.status === "lost" || last.status === "dropped")) {
      note(`${outcomeOf(last)} Bidding again.`);
      continue;
    }
    if (json) printJson({ ...last, attempts });
    else print(outcomeOf(last));
    return last;
  }
}
