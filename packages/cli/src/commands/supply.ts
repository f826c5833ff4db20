import type { SupplyView } from "@softbid/client/rpc";
import { grouped } from "@softbid/lab/words";
import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import { inspect } from "../chain/inspect.ts";
import { addSourceFlags, type SourceFlags } from "../chain/source.ts";
import { formatTable } from "../terminal/table.ts";

export function define(command: Command): void {
  addSourceFlags(command).action(async (flags: SourceFlags) => {
    await inspect(flags, (node) => node.call("supply"), describe);
  });
  addExample(command, "supply");
}

function describe({ height, genesis, rewards, balances, locked, staked, burnt }: SupplyView): string {
  const totalOf = (parts: object) => Object.values(parts).reduce((total, amount) => total + BigInt(amount), 0n);
  const rowsOf = (parts: Record<string, string>, label: string) =>
    Object.entries({ ...parts, [label]: totalOf(parts) }).map(([name, amount]) => [name, grouped(amount)]);
  const made = { Genesis: genesis, "Block rewards": rewards };
  const held = { Balances: balances, "Locked deposits": locked, Staked: staked, Burnt: burnt };
  const rows = [...rowsOf(made, "Made in all"), ["", ""], ...rowsOf(held, "Accounted for")];
  const verdict = totalOf(made) === totalOf(held) ? "The supply adds up." : "The supply does not add up.";
  return `${formatTable([`At height ${height}`, "Base units"], rows)}\n\n${verdict}`;
}
