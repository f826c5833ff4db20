import type { ValidatorView } from "@softbid/client/views";
import { grouped } from "@softbid/lab/words";
import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import { inspect } from "../chain/inspect.ts";
import { addSourceFlags, type SourceFlags } from "../chain/source.ts";
import { formatTable } from "../terminal/table.ts";

export function define(command: Command): void {
  addSourceFlags(command).action(async (flags: SourceFlags) => {
    await inspect(flags, (node) => node.call("validators"), describe);
  });
  addExample(command, "validators");
}

function describe(validators: readonly ValidatorView[]): string {
  return formatTable(
    ["Validator", "Address", "Stake", "Balance", "Standing"],
    validators.map(({ index, address, stake, balance, standing }) => [
      `${index}`,
      address,
      grouped(stake),
      grouped(balance),
      standing,
    ]),
  );
}
