import type { QueueView } from "@softbid/client/rpc";
import { count, grouped } from "@softbid/lab/words";
import type { Command } from "commander";
import { addExample, wholeNumber } from "../arguments.ts";
import { bidColumns } from "../chain/bid-text.ts";
import { inspect } from "../chain/inspect.ts";
import { addSourceFlags, type SourceFlags } from "../chain/source.ts";
import { formatTable } from "../terminal/table.ts";

export function define(command: Command): void {
  addSourceFlags(command)
    .option("--limit <count>", "how many of the highest bids to list", wholeNumber(0, 1000), 20)
    .action(async (flags: SourceFlags & { limit: number }) => {
      await inspect(flags, (node) => node.call("queue", { limit: flags.limit }), describe);
    });
  addExample(command, "queue --limit 100");
}

function describe({ auction, size, slots, limit, bids }: QueueView): string {
  if (size === 0) return "No bid stands. One that is sent with --patience stands when it loses.";
  const summary = `Standing in auction ${auction}: ${count(size, "bid")} for ${count(slots, "slot")}, with room for ${grouped(limit)} bids.`;
  if (bids.length === 0) return summary;
  const { headings, cells } = bidColumns(bids);
  // Each is standing and has paid nothing, so those two columns are left out.
  const rows = bids.map((bid) => [bid.id.slice(0, 8), bid.sender, ...cells(bid).slice(0, -2)]);
  const more = size > bids.length ? `\n… and ${grouped(size - bids.length)} more` : "";
  return `${summary}\n\n${formatTable(["Id", "Sender", ...headings.slice(0, -2)], rows)}${more}`;
}
