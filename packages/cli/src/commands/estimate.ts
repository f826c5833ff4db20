import type { Caller, EstimateView } from "@softbid/client/rpc";
import { chance, count, grouped } from "@softbid/lab/words";
import { type Command, InvalidArgumentError, Option } from "commander";
import { addExample } from "../arguments.ts";
import { inspect } from "../chain/inspect.ts";
import { addSourceFlags, type SourceFlags } from "../chain/source.ts";
import { UsageError } from "../errors.ts";
import { formatFields } from "../terminal/table.ts";
import { addTransferFlags, type TransferFlags, termsOf } from "../wallet/transfer-flags.ts";

interface EstimateFlags extends SourceFlags, TransferFlags {
  readonly chance?: number;
}

export function define(command: Command): void {
  addTransferFlags(addSourceFlags(command), ["bid", "slots", "tip", "patience"])
    .addOption(
      new Option("--chance <share>", "find the lowest bid with this chance, such as 0.5 or 50%")
        .argParser(share)
        .conflicts("bid"),
    )
    .action(async (flags: EstimateFlags) => {
      if (!flags.bid && !flags.chance) throw new UsageError("there is nothing to estimate. Give --bid or --chance.");
      await inspect(
        flags,
        (node) => ask(node, flags),
        (estimate) => describe(estimate, flags.chance),
      );
    });
  addExample(command, "estimate --bid 90%", "estimate --chance 50% --slots 3", "estimate --bid 70% --patience 32");
}

function share(text: string): number {
  const value = /^(\d+\.?\d*|\.\d+)%?$/.test(text) ? Number.parseFloat(text) / (text.endsWith("%") ? 100 : 1) : 0;
  if (value > 0 && value <= 1) return value;
  throw new InvalidArgumentError("Give a chance above 0 and up to 1, such as 0.5 or 50%.");
}

async function ask(node: Caller, flags: EstimateFlags): Promise<EstimateView> {
  const { bid, slots, tip, patience } = termsOf(flags, await node.call("status"));
  const wanted = bid === undefined ? { chance: flags.chance ?? 1 } : { bid: `${bid}` };
  return node.call("estimate", { ...wanted, slots, patience, tip: tip?.toString() });
}

function describe(estimate: EstimateView, wantedChance = 0): string {
  const { slots, patience, wait, longWait, auctions, entryFee } = estimate;
  const inAll = (each: string) =>
    slots === 1 ? grouped(each) : `${grouped(each)} a slot, ${grouped(BigInt(each) * BigInt(slots))} in all`;
  const fields = formatFields({
    Bid: inAll(estimate.bid),
    Chance: `${chance(estimate.chance)}${patience ? ` within ${count(patience + 1, "auction")}` : ""}`,
    ...(patience > 0 &&
      wait !== null && {
        "Wait if it wins": `${wait.toFixed(1)} auctions on average, and at most ${longWait} in 9 cases of 10`,
      }),
    "Price if it wins": estimate.chance > 0 ? inAll(estimate.price) : "-",
    ...(entryFee !== "0" && { "Entry fee, win or lose": grouped(entryFee) }),
  });
  const shortfall =
    estimate.chance < wantedChance ? `Even a bid of the cap falls short of ${chance(wantedChance)}. ` : "";
  const basis =
    auctions === 0
      ? "Nobody has bid lately, so this is for a bid on its own"
      : `This rests on the last ${count(auctions, "auction")} with bids${patience ? ", and on the queue" : ""}`;
  return `${fields}\n\n${shortfall}${basis}. What comes next may differ.`;
}
