import type { Transfer } from "@softbid/client/bidding/transfer";
import { type Client, UnreachableError } from "@softbid/client/client";
import type { TransactionView } from "@softbid/client/views";
import { Wallet } from "@softbid/client/wallet";
import { outcomeOf } from "../chain/bid-text.ts";
import { note, print, printJson } from "../terminal/output.ts";
import type { WalletFlags } from "./names.ts";

/** Says so if the chain will not move by itself, since a bid would then seem to hang. */
export async function openWallet(node: Client, flags: WalletFlags): Promise<{ wallet: Wallet; maxBid: bigint }> {
  const { halted, manual, params } = await node.call("status");
  if (halted) note(`warning: the chain has halted, ${halted}`);
  else if (manual)
    note("This chain makes blocks only on request, and a bid takes three. Run softbid mine 3 in another terminal.");
  return { wallet: await Wallet.open(node, { dir: flags.wallet }), maxBid: BigInt(params.maxBid) };
}

function noteProgress(transaction: TransactionView): void {
  if (!transaction.settled) note(outcomeOf(transaction));
}

/** Bids again after a loss, up to `retries` times, and prints how the last try ended. */
export async function sendAndReport(
  wallet: Wallet,
  transfer: Transfer,
  retries: number,
  json?: boolean,
): Promise<TransactionView> {
  const attempts: TransactionView[] = [];
  for (let next = transfer; ; next = { ...transfer, nonce: undefined, expiry: undefined }) {
    const id = await wallet.commit(next);
    note(`Transaction ${id}`);
    const last = await wallet.finish(id, noteProgress).catch((error) => {
      if (error instanceof UnreachableError) note("The bid is still open. Run softbid resume as soon as a node is up.");
      throw error;
    });
    attempts.push(last);
    if ((last.status === "lost" || last.status === "dropped") && attempts.length <= retries) {
      note(`${outcomeOf(last)} Bidding again.`);
      continue;
    }
    if (json) printJson({ ...last, attempts });
    else print(outcomeOf(last));
    return last;
  }
}
