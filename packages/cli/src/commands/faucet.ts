import { accountOf } from "@softbid/client/wallet";
import { faucetAccount } from "@softbid/node/setup";
import type { Command } from "commander";
import { addExample, baseUnits } from "../arguments.ts";
import { addBiddingFlags, type WalletFlags } from "../wallet/flags.ts";
import { addressNamed } from "../wallet/names.ts";
import { sendAndReport } from "../wallet/sender.ts";
import { withWallet } from "../wallet/session.ts";

const DEFAULT_BID_CAPS = 1000n;
const RETRIES = 50;

export function define(command: Command): void {
  addBiddingFlags(command)
    .argument("<account>", "an address, or a key's name")
    .option("--amount <units>", `in base units (default: ${DEFAULT_BID_CAPS} times the bid cap)`, baseUnits)
    .action(run);
  addExample(command, "faucet alice");
}

/** The faucet is an ordinary account with a public key, so it bids like anyone else and no node signs for it. */
async function run(name: string, flags: WalletFlags & { amount?: bigint }): Promise<void> {
  const to = await addressNamed(name, flags);
  await withWallet(flags, async (session) => {
    const maxBid = BigInt(session.status.params.maxBid);
    const from = accountOf(faucetAccount().secretKey);
    const amount = flags.amount ?? DEFAULT_BID_CAPS * maxBid;
    const { balance } = await session.node.call("account", { address: from.address, limit: 0 });
    if (balance === "0") throw new Error("this chain has no faucet. Ask someone who has money to send you some.");
    if (BigInt(balance) < amount + maxBid)
      throw new Error(`the faucet holds only ${balance}. Ask for less, or send from dev0.`);
    const { status } = await sendAndReport(
      session,
      { from, to, amount, bid: maxBid, tip: maxBid },
      RETRIES,
      flags.json,
    );
    if (status !== "confirmed") throw new Error("the faucet's transfer did not go through. Try again, with less load.");
  });
}
