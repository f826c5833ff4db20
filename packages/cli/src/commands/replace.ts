import type { Command } from "commander";
import { addExample, baseUnits } from "../arguments.ts";
import type { ShortHash } from "../chain/short-hash.ts";
import { UsageError } from "../errors.ts";
import { type BidOfCap, bidOfCap, slotCount } from "../wallet/bid-arguments.ts";
import { addressNamed } from "../wallet/names.ts";
import { addReplacingFlags, type ReplacingFlags, replaceAndReport } from "../wallet/replacing.ts";

interface ReplaceFlags extends ReplacingFlags {
  readonly to?: string;
  readonly amount?: bigint;
  readonly bid?: BidOfCap;
  readonly slots?: number;
  readonly tip?: bigint;
}

export function define(command: Command): void {
  addReplacingFlags(command)
    .option("--bid <units>", "the new bid a slot, or a share of the cap such as 90%", bidOfCap)
    .option("--to <address>", "the new recipient")
    .option("--amount <units>", "the new amount", baseUnits)
    .option("--slots <count>", "the new size", slotCount)
    .option("--tip <units>", "the new tip", baseUnits)
    .action(run);
  addExample(command, "replace $ID --bid 95%");
}

async function run(wanted: ShortHash, flags: ReplaceFlags): Promise<void> {
  const { amount, slots, tip } = flags;
  if ([flags.bid, flags.to, amount, slots, tip].every((change) => change === undefined)) {
    throw new UsageError("nothing would change. Give --bid, --to, --amount, --slots or --tip.");
  }
  const to = flags.to === undefined ? undefined : await addressNamed(flags.to, flags);
  await replaceAndReport(wanted, flags, ({ wallet, status, options }, id, from) =>
    wallet.replace(id, { from, to, amount, bid: flags.bid?.(BigInt(status.params.maxBid)), slots, tip }, options),
  );
}
