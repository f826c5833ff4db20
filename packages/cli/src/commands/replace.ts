import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import type { ShortHash } from "../chain/short-hash.ts";
import { UsageError } from "../errors.ts";
import { addressNamed } from "../wallet/names.ts";
import { addReplacingFlags, type ReplacingFlags, replaceAndReport } from "../wallet/replacing.ts";
import { addTransferFlags, type TransferFlags, termsOf } from "../wallet/transfer-flags.ts";

const CHANGES = ["bid", "to", "amount", "slots", "tip", "patience", "memo"] as const;

export function define(command: Command): void {
  addTransferFlags(addReplacingFlags(command), CHANGES).action(run);
  addExample(command, "replace $ID --bid 95%");
}

async function run(wanted: ShortHash, flags: ReplacingFlags & TransferFlags): Promise<void> {
  if (CHANGES.every((field) => flags[field] === undefined)) {
    throw new UsageError(`nothing would change. Give one of ${CHANGES.map((field) => `--${field}`).join(", ")}.`);
  }
  const to = flags.to === undefined ? undefined : await addressNamed(flags.to, flags);
  await replaceAndReport(wanted, flags, ({ wallet, status, options }, id, from) =>
    wallet.replace(id, { ...termsOf(flags, status), from, to }, options),
  );
}
