import { describeMotion, type MotionView } from "@softbid/client/rpc";
import { grouped } from "@softbid/lab/words";
import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import { inspect } from "../chain/inspect.ts";
import { addSourceFlags, type SourceFlags } from "../chain/source.ts";
import { formatTable } from "../terminal/table.ts";

export function define(command: Command): void {
  addSourceFlags(command).action(async (flags: SourceFlags) => {
    await inspect(flags, (node) => node.call("votes"), describe);
  });
  addExample(command, "votes");
}

function describe(motions: readonly MotionView[]): string {
  if (motions.length === 0) return "No vote is open.";
  return formatTable(
    ["Motion", "Votes", "From validators", "First expiry"],
    motions.map((motion) => [
      describeMotion(motion),
      `${motion.votes.length} of ${motion.quorum}`,
      motion.votes.map(({ validator, pending }) => `${validator}${pending ? " (pending)" : ""}`).join(", "),
      grouped(Math.min(...motion.votes.map(({ expiry }) => expiry))),
    ]),
  );
}
