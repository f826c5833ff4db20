import type { Caller, SlashView } from "@softbid/client/rpc";
import { grouped } from "@softbid/lab/words";
import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import { inspect } from "../chain/inspect.ts";
import { addSourceFlags, type SourceFlags } from "../chain/source.ts";
import { note } from "../terminal/output.ts";
import { formatTable } from "../terminal/table.ts";

const PAGE = 1000;

export function define(command: Command): void {
  addSourceFlags(command).action(async (flags: SourceFlags) => {
    await inspect(flags, knownSlashes, describe);
  });
  addExample(command, "slashes");
}

async function knownSlashes(node: Caller): Promise<SlashView[]> {
  const { checkedFrom } = await node.call("status");
  if (checkedFrom > 1) note(`This node joined from a snapshot, so it may lack slashes before block ${checkedFrom}.`);
  return everySlash(node);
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
