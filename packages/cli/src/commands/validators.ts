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

function roleOf({ standing, absent, stake, refundHeight }: ValidatorView): string {
  if (absent) return "absent";
  if (standing !== "left" || stake === "0") return standing;
  return `left, and gets its stake back in block ${grouped(refundHeight)}`;
}

function standingOf(validator: ValidatorView): string {
  const { slashes, slashed } = validator;
  const role = roleOf(validator);
  if (!slashes) return role;
  return `slashed ${count(slashes, "time")}, by ${grouped(slashed)} in all; ${role === "good" ? "still proposes" : role}`;
}

function describe(validators: readonly ValidatorView[]): string {
  const table = formatTable(
    ["Validator", "Address", "Stake", "Balance", "Missed turns", "Standing"],
    validators.map((validator) => [
      `${validator.index}`,
      validator.address,
      grouped(validator.stake),
      grouped(validator.balance),
      grouped(validator.missedTurns),
      standingOf(validator),
    ]),
  );
  const topUps = validators.flatMap(({ index, stakeAddress, standing }) =>
    stakeAddress && standing !== "left" ? [[`${index}`, stakeAddress]] : [],
  );
  if (topUps.length === 0) return table;
  return `${table}\n\n${formatTable(["Validator", "Stake address: a transfer to it is stake"], topUps)}`;
}
