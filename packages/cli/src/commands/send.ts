import type { Transfer } from "@softbid/client/wallet";
import { type Command, Option } from "commander";
import { addExample, wholeNumber } from "../arguments.ts";
import { outcomeOf } from "../chain/bid-text.ts";
import { note, print, printJson } from "../terminal/output.ts";
import { addBiddingFlags, type WalletFlags } from "../wallet/flags.ts";
import { accountNamed, addressNamed } from "../wallet/names.ts";
import { failIfMoneyWasLost, follow, sendAndReport } from "../wallet/sender.ts";
import { type Session, withWallet } from "../wallet/session.ts";
import { addTransferFlags, TRANSFER_FIELDS, type TransferFlags, termsOf } from "../wallet/transfer-flags.ts";

const REQUIRED = ["from", "to", "amount", "bid"] as const;

type SendFlags = WalletFlags &
  TransferFlags &
  Required<Pick<TransferFlags, (typeof REQUIRED)[number]>> & {
    readonly retry: number;
    readonly escrow: boolean;
    readonly detach?: boolean;
  };

export function define(command: Command): void {
  addTransferFlags(addBiddingFlags(command), TRANSFER_FIELDS, REQUIRED)
    .option("--retry <times>", "bid again after a loss", wholeNumber(0, 10_000), 0)
    .addOption(
      new Option("--detach", "leave once a quorum of validators can reveal the bid for you").conflicts([
        "escrow",
        "retry",
      ]),
    )
    .option("--no-escrow", "give the validators no envelope, so that only this command can reveal the bid")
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

async function detach({ wallet, node, status, options }: Session, transfer: Transfer, json?: boolean): Promise<void> {
  const id = await wallet.commit({ ...transfer, escrow: true }, options);
  if (status.validators === 1) note("This chain has one validator, so it can read the bid before it is packed.");
  if (wallet.unfinished().length > 0) note("An earlier run left a bid open. Run softbid resume to finish it.");
  // The bid is on its way, whatever becomes of this node.
  if (json) printJson(await node.call("tx", { id }).catch(() => ({ id })));
  else
    print(
      `Transaction ${id}\nThe validators will reveal it once it is packed. See how it ends with softbid tx ${id.slice(0, 12)}.`,
    );
}

async function run(flags: SendFlags): Promise<void> {
  const from = await accountNamed(flags.from, flags);
  const to = await addressNamed(flags.to, flags);
  await withWallet(flags, async (session) => {
    const transfer = {
      ...termsOf(flags, session.status),
      from,
      to,
      ...(!flags.escrow && { escrow: false }),
    } as Transfer;
    if (flags.detach) return detach(session, transfer, flags.json);
    const interrupted = finishInterrupted(session);
    const last = await sendAndReport(session, transfer, flags.retry, flags.json).finally(() => interrupted);
    const again = session.status.params.maxPatience > last.patience ? "raise --patience" : "add --retry 5";
    if (last.status === "lost" && !flags.json) note(`Bid more, or ${again}. softbid estimate shows the odds.`);
    failIfMoneyWasLost(last);
  });
}
