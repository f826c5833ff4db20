import type { TransactionView } from "@softbid/client/rpc";
import { UnreachableError } from "@softbid/client/rpc";
import type { Transfer } from "@softbid/client/wallet";
import { isUndecided, outcomeOf } from "../chain/bid-text.ts";
import { note, print, printJson } from "../terminal/output.ts";
import type { Session } from "./session.ts";

/** Losing a fair draw is an answer. Losing money with nothing sent is a failure. */
export function failIfMoneyWasLost({ status }: TransactionView): void {
  if (status === "forfeited" || status === "transfer-failed") process.exitCode = 1;
}

/** Commits, and follows the bid to its draw with a note for each step. */
export async function commitAndFinish({ wallet }: Session, commit: () => Promise<string>): Promise<TransactionView> {
  try {
    const id = await commit();
    note(`Transaction ${id}`);
    return await wallet.finish(id, (seen) => isUndecided(seen) && note(outcomeOf(seen)));
  } catch (error) {
    if (error instanceof UnreachableError && wallet.unfinished().length > 0) {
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
