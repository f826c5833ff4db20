import type { Transfer } from "@softbid/client/wallet";
import type { Command } from "commander";
import { addExample, wholeNumber } from "../arguments.ts";
import { outcomeOf } from "../chain/bid-text.ts";
import { note } from "../terminal/output.ts";
import { addBiddingFlags, type WalletFlags } from "../wallet/flags.ts";
import { accountNamed, addressNamed } from "../wallet/names.ts";
import { failIfMoneyWasLost, follow, sendAndReport } from "../wallet/sender.ts";
import { type Session, withWallet } from "../wallet/session.ts";
import { addTransferFlags, TRANSFER_FIELDS, type TransferFlags, termsOf } from "../wallet/transfer-flags.ts";

const REQUIRED = ["from", "to", "amount", "bid"] as const;

type SendFlags = WalletFlags &
  TransferFlags &
  Required<Pick<TransferFlags, (typeof REQUIRED)[number]>> & { readonly retry: number };

export function define(command: Command): void {
  addTransferFlags(addBiddingFlags(command), TRANSFER_FIELDS, REQUIRED)
    .option("--retry <times>", "bid again after a loss", wholeNumber(0, 10_000), 0)
    .action(run);
  addExample(
    command,
    "send --from dev0 --to dev1 --amount 1000 --bid 900000 --retry 5",
    'send --from dev0 --to dev1 --amount 1000 --bid 70% --patience 32 --memo "order 17"',
  );
}

/** Their deposits depend on it, so these go on beside the new bid. None that stands is waited for. */
function finishInterrupted(session: Session): Promise<unknown> {
  const finish = async (id: string) => {
    note(`Also finishing ${id}, which an earlier run left open.`);
    note(
      `${id}: ${await follow(session, id, () => {}, AbortSignal.abort()).then(outcomeOf, (error) => error.message)}`,
    );
  };
  return Promise.all(session.wallet.unfinished().map(finish));
}

async function run(flags: SendFlags): Promise<void> {
  const from = await accountNamed(flags.from, flags);
  const to = await addressNamed(flags.to, flags);
  await withWallet(flags, async (session) => {
    const transfer = { ...termsOf(flags, session.status), from, to } as Transfer;
    const interrupted = finishInterrupted(session);
    const last = await sendAndReport(session, transfer, flags.retry, flags.json).finally(() => interrupted);
    const again = session.status.params.maxPatience > last.patience ? "raise --patience" : "add --retry 5";
    if (last.status === "lost" && !flags.json) note(`Bid more, or ${again}. softbid estimate shows the odds.`);
    failIfMoneyWasLost(last);
  });
}
