import type { MempoolView } from "@softbid/client/rpc";
import { grouped } from "@softbid/lab/words";
import type { Command } from "commander";
import { addExample, wholeNumber } from "../arguments.ts";
import { inspect } from "../chain/inspect.ts";
import { addSourceFlags, type SourceFlags } from "../chain/source.ts";
import { formatFields, formatTable } from "../terminal/table.ts";

export function define(command: Command): void {
  addSourceFlags(command)
    .option("--limit <count>", "how many commitments to list", wholeNumber(0, 1000), 20)
    .action(async (flags: SourceFlags & { limit: number }) => {
      await inspect(flags, (node) => node.call("mempool", { limit: flags.limit }), describe);
    });
  addExample(command, "mempool --limit 100");
}

function describe({ pending, limit, revealsHeld, revealsExpected, commitments }: MempoolView): string {
  const summary = formatFields({
    Commitments: `${grouped(pending)} waiting, with room for ${grouped(limit)}`,
    Reveals: `${grouped(revealsHeld)} held, of the last pack's ${grouped(revealsExpected)}`,
  });
  const rows = commitments.map(({ id, sender, nonce, expiry, slots, patience = 0 }) => [
    id,
    sender,
    `${nonce}`,
    `${expiry}`,
    `${slots}`,
    `${patience}`,
  ]);
  const more = pending > rows.length ? `\n… and ${grouped(pending - rows.length)} more` : "";
  return rows.length === 0
    ? summary
    : `${summary}\n\n${formatTable(["Transaction", "Sender", "Nonce", "Expiry", "Slots", "Patience"], rows)}${more}`;
}
