import type { TransactionView } from "@softbid/client/rpc";
import { grouped } from "@softbid/lab/words";
import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import type { ShortHash } from "../chain/short-hash.ts";
import { addReplacingFlags, type ReplacingFlags, replaceAndReport } from "../wallet/replacing.ts";

export function define(command: Command): void {
  addReplacingFlags(command).action((wanted: ShortHash, flags: ReplacingFlags) =>
    replaceAndReport(wanted, flags, ({ wallet, options }, id, from) => wallet.drop(id, from, options), describe),
  );
  addExample(command, "drop $ID");
}

function describe({ nonce, paid, entryFee }: TransactionView): string {
  const cost = BigInt(entryFee) + BigInt(paid ?? 0);
  return `Dropped. An empty bid took nonce ${nonce} in its place, and cost ${cost > 0n ? grouped(cost) : "nothing"}.`;
}
