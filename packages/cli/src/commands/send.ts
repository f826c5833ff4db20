import type { Wallet } from "@softbid/client/wallet";
import { type Command, InvalidArgumentError } from "commander";
import { addExample, baseUnits, height, wholeNumber } from "../arguments.ts";
import { outcomeOf } from "../chain/bid-text.ts";
import { runningNode } from "../chain/source.ts";
import { note } from "../terminal/output.ts";
import { accountNamed, addressNamed, addWalletFlags, type WalletFlags } from "../wallet/names.ts";
import { openWallet, sendAndReport } from "../wallet/sender.ts";

type BidOfCap = (maxBid: bigint) => bigint;

interface SendFlags extends WalletFlags {
  readonly from: string;
  readonly to: string;
  readonly amount: bigint;
  readonly bid: BidOfCap;
  readonly tip?: bigint;
  readonly nonce?: number;
  readonly expiry?: number;
  readonly retry: number;
}

export function define(command: Command): void {
  addWalletFlags(command)
    .requiredOption("--from <account>", "dev0, dev1 and so on, a key's name or address, or a secret key")
    .requiredOption("--to <address>", "an address, or an account's name")
    .requiredOption("--amount <units>", "how many base units to send", baseUnits)
    .requiredOption("--bid <units>", "the most that you would pay in fees, or a share of the cap such as 90%", bidOfCap)
    .option("--retry <times>", "bid again after a loss", wholeNumber(0, 10_000), 0)
    .option("--tip <units>", "for the miner, under the eip1559 rule", baseUnits)
    .option("--nonce <number>", "(default: the account's next)", height)
    .option("--expiry <height>", "the last height that may pack it (default: 20 or more blocks ahead)", height)
    .action(run);
  addExample(command, "send --from dev0 --to dev1 --amount 1000 --bid 900000 --retry 5");
}

function bidOfCap(text: string): BidOfCap {
  if (!text.endsWith("%")) {
    const bid = baseUnits(text);
    return () => bid;
  }
  if (!/^\d{1,3}(\.\d{1,4})?%$/.test(text)) throw new InvalidArgumentError("Write a share like 90% or 12.5%.");
  return (maxBid) => (maxBid * BigInt(Math.round(Number.parseFloat(text) * 1e4))) / 1_000_000n;
}

/** Their deposits depend on it, so these go on beside the new bid. */
function finishInterrupted(wallet: Wallet): Promise<unknown> {
  const finish = async (id: string) => {
    note(`Also finishing ${id}, which an earlier run left open.`);
    note(`${id}: ${await wallet.finish(id).then(outcomeOf, (error) => error.message)}`);
  };
  return Promise.all(wallet.unfinished().map(finish));
}

async function run(flags: SendFlags): Promise<void> {
  const from = await accountNamed(flags.from, flags);
  const to = await addressNamed(flags.to, flags);
  const { wallet, maxBid } = await openWallet(await runningNode(flags), flags);
  const { amount, tip, nonce, expiry } = flags;
  const transfer = { from, to, amount, bid: flags.bid(maxBid), tip, nonce, expiry };
  const interrupted = finishInterrupted(wallet);
  const { status } = await sendAndReport(wallet, transfer, flags.retry, flags.json).finally(() => interrupted);
  if (status === "lost" && !flags.json) note("Bid more, or add --retry 5 to keep trying.");
  // Losing a fair draw is an answer. Losing money with nothing sent is a failure.
  if (status === "forfeited" || status === "transfer-failed") process.exitCode = 1;
}
