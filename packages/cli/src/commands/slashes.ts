import type { Caller, SlashView } from "@softbid/client/rpc";
import { grouped } from "@softbid/lab/words";
import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import { inspect } from "../chain/inspect.ts";
import { addSourceFlags, type SourceFlags } from "../chain/source.ts";
import { formatTable } from "../terminal/table.ts";

const PAGE = 1000;

export function define(command: Command): void {
  addSourceFlags(command).action(async (flags: SourceFlags) => {
    await inspect(flags, everySlash, describe);
  });
  addExample(command, "slashes");
}

/** A full page may begin partway through a block's slashes, so that block is asked for again. */
async function everySlash(node: Caller, to?: number): Promise<SlashView[]> {
  const page = await node.call("slashes", { to, limit: PAGE });
  if (page.length < PAGE) return page;
  const { height } = page[0];
  return (await everySlash(node, height)).concat(page.filter((slash) => slash.height > height));
}

function describe(slashes: readonly SlashView[]): string {
  if (slashes.length === 0) return "No validator has been slashed.";
  return formatTable(
    ["Height", "Validator", "Reason", "Deviation", "Amount"],
    slashes.map(({ height, validator, reason, deviation, amount }) => [
      `${height}`,
      `${validator}`,
      reason,
      grouped(deviation),
      grouped(amount),
    ]),
  );
}
