import type { ValidatorView } from "@softbid/client/rpc";
import { count, grouped } from "@softbid/lab/words";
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

function standingOf({ standing, slashes, slashed }: ValidatorView): string {
  if (!slashes) return standing;
  const role = { good: "still proposes", "low-stake": "low-stake", "double-signed": "double-signed" }[standing];
  return `slashed ${count(slashes, "time")}, by ${grouped(slashed)} in all; ${role}`;
}

function describe(validators: readonly ValidatorView[]): string {
  return formatTable(
    ["Validator", "Address", "Stake", "Balance", "Standing"],
    validators.map((validator) => [
      `${validator.index}`,
      validator.address,
      grouped(validator.stake),
      grouped(validator.balance),
      standingOf(validator),
    ]),
  );
}
