import type { Caller, EstimateView } from "@softbid/client/rpc";
import { chance, count, grouped } from "@softbid/lab/words";
import { type Command, InvalidArgumentError, Option } from "commander";
import { addExample, baseUnits } from "../arguments.ts";
import { inspect } from "../chain/inspect.ts";
import { addSourceFlags, type SourceFlags } from "../chain/source.ts";
import { UsageError } from "../errors.ts";
import { formatFields } from "../terminal/table.ts";
import { type BidOfCap, bidOfCap, slotCount } from "../wallet/bid-arguments.ts";

interface EstimateFlags extends SourceFlags {
  readonly bid?: BidOfCap;
  readonly chance?: number;
  readonly slots: number;
  readonly tip?: bigint;
}

export function define(command: Command): void {
  addSourceFlags(command)
    .option("--bid <units>", "a bid for each slot, or a share of the cap such as 90%", bidOfCap)
    .addOption(
      new Option("--chance <share>", "find the lowest bid with this chance, such as 0.5 or 50%")
        .argParser(share)
        .conflicts("bid"),
    )
    .option("--slots <count>", "how much of the block it takes", slotCount, 1)
    .option("--tip <units>", "for the miner, a slot, under a rule that reads tips", baseUnits)
    .action(async (flags: EstimateFlags) => {
      if (!flags.bid && !flags.chance) throw new UsageError("there is nothing to estimate. Give --bid or --chance.");
      await inspect(
        flags,
        (node) => ask(node, flags),
        (estimate) => describe(estimate, flags.chance),
      );
    });
  addExample(command, "estimate --bid 90%", "estimate --chance 50% --slots 3");
}

function share(text: string): number {
  const value = /^(\d+\.?\d*|\.\d+)%?$/.test(text) ? Number.parseFloat(text) / (text.endsWith("%") ? 100 : 1) : 0;
  if (value > 0 && value <= 1) return value;
  throw new InvalidArgumentError("Give a chance above 0 and up to 1, such as 0.5 or 50%.");
}

async function ask(node: Caller, { bid, chance = 1, slots, tip }: EstimateFlags): Promise<EstimateView> {
  const wanted = bid ? { bid: `${bid(BigInt((await node.call("status")).params.maxBid))}` } : { chance };
  return node.call("estimate", { ...wanted, slots, tip: tip?.toString() });
}

function describe(estimate: EstimateView, wantedChance = 0): string {
  const { slots, auctions, entryFee } = estimate;
  const inAll = (each: string) =>
    slots === 1 ? grouped(each) : `${grouped(each)} a slot, ${grouped(BigInt(each) * BigInt(slots))} in all`;
  const fields = formatFields({
    Bid: inAll(estimate.bid),
    Chance: chance(estimate.chance),
    "Price if it wins": estimate.chance > 0 ? inAll(estimate.price) : "-",
    ...(entryFee !== "0" && { "Entry fee, win or lose": grouped(entryFee) }),
  });
  const shortfall =
    estimate.chance < wantedChance ? `Even a bid of the cap falls short of ${chance(wantedChance)}. ` : "";
  const basis =
    auctions === 0
      ? "Nobody has bid lately, so this is for a bid on its own"
      : `This is how it would have fared in the last ${count(auctions, "auction")} with bids`;
  return `${fields}\n\n${shortfall}${basis}. The next auction may differ.`;
}
