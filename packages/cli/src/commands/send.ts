import type { Command } from "commander";
import { addExample, baseUnits, height, wholeNumber } from "../arguments.ts";
import { outcomeOf } from "../chain/bid-text.ts";
import { note } from "../terminal/output.ts";
import { type BidOfCap, bidOfCap, slotCount } from "../wallet/bid-arguments.ts";
import { addBiddingFlags, type WalletFlags } from "../wallet/flags.ts";
import { accountNamed, addressNamed } from "../wallet/names.ts";
import { failIfMoneyWasLost, sendAndReport } from "../wallet/sender.ts";
import { type Session, withWallet } from "../wallet/session.ts";

interface SendFlags extends WalletFlags {
  readonly from: string;
  readonly to: string;
  readonly amount: bigint;
  readonly bid: BidOfCap;
  readonly slots: number;
  readonly tip?: bigint;
  readonly nonce?: number;
  readonly expiry?: number;
  readonly retry: number;
}

export function define(command: Command): void {
  addBiddingFlags(command)
    .requiredOption("--from <account>", "dev0, dev1 and so on, a key's name or address, or a secret key")
    .requiredOption("--to <address>", "an address, or an account's name")
    .requiredOption("--amount <units>", "how many base units to send", baseUnits)
    .requiredOption("--bid <units>", "the most that you would pay a slot, or a share of the cap such as 90%", bidOfCap)
    .option("--slots <count>", "how much of the block it takes", slotCount, 1)
    .option("--retry <times>", "bid again after a loss", wholeNumber(0, 10_000), 0)
    .option("--tip <units>", "for the miner, a slot, under a rule that reads tips", baseUnits)
    .option("--nonce <number>", "(default: the account's next)", height)
    .option("--expiry <height>", "the last height that may pack it (default: 20 or more blocks ahead)", height)
    .action(run);
  addExample(command, "send --from dev0 --to dev1 --amount 1000 --bid 900000 --retry 5");
}

/** Their deposits depend on it, so these go on beside the new bid. */
function finishInterrupted({ wallet }: Session): Promise<unknown> {
  const finish = async (id: string) => {
    note(`Also finishing ${id}, which an earlier run left open.`);
    note(`${id}: ${await wallet.finish(id).then(outcomeOf, (error) => error.message)}`);
  };
  return Promise.all(wallet.unfinished().map(finish));
}

async function run(flags: SendFlags): Promise<void> {
  const from = await accountNamed(flags.from, flags);
  const to = await addressNamed(flags.to, flags);
  await withWallet(flags, async (session) => {
    const { amount, slots, tip, nonce, expiry } = flags;
    const transfer = {
      from,
      to,
      amount,
      bid: flags.bid(BigInt(session.status.params.maxBid)),
      slots,
      tip,
      nonce,
      expiry,
    };
    const interrupted = finishInterrupted(session);
    const last = await sendAndReport(session, transfer, flags.retry, flags.json).finally(() => interrupted);
    if (last.status === "lost" && !flags.json) note("Bid more, or add --retry 5. softbid estimate shows the odds.");
    failIfMoneyWasLost(last);
  });
}
