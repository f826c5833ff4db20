import type { BlockView } from "@softbid/client/views";
import { count, grouped } from "@softbid/lab/words";
import type { Command } from "commander";
import { addExample, hash, heightOrLatest } from "../arguments.ts";
import { describeSlash } from "../chain/block-line.ts";
import { inspect } from "../chain/inspect.ts";
import { addSourceFlags, type SourceFlags } from "../chain/source.ts";
import { formatFields } from "../terminal/table.ts";

export function define(command: Command): void {
  const heightOrHash = (text: string) => (text.length < 64 ? heightOrLatest(text) : { hash: hash(text) });
  addSourceFlags(command)
    .argument("[height]", "a height or a block hash (default: the latest)", heightOrHash)
    .action(async (wanted: ReturnType<typeof heightOrHash> | undefined, flags: SourceFlags) => {
      await inspect(flags, (node) => node.call("block", wanted), describe);
    });
  addExample(command, "block 5");
}

function validatorList(indexes: readonly number[]): string {
  return `${indexes.length === 1 ? "validator" : "validators"} ${indexes.join(", ")}`;
}

function describe(block: BlockView): string {
  const { height, settled } = block;
  return formatFields({
    Height: `${height}`,
    Hash: block.hash,
    Parent: block.parent,
    Time: new Date(block.timeMs).toJSON() ?? `${block.timeMs} ms`,
    Miner: `validator ${block.miner} in round ${block.round}, with a reward of ${grouped(block.reward)}`,
    "Signed by": `${validatorList(block.signers)} in round ${block.decidedRound}`,
    Witnesses: validatorList(block.statements.map(({ validator }) => validator)),
    Packs: `auction ${height}: ${count(block.packed, "commitment")}`,
    Reveals: height > 1 ? `auction ${height - 1}: ${count(block.revealed, "bid")}` : "nothing",
    Settles: settled
      ? `auction ${settled.auction}: ${count(settled.winners, "winner")} of ${grouped(settled.bids)} paid ${grouped(settled.fees)}`
      : "nothing",
    Slashes: block.slashes.map(describeSlash).join("; ") || "none",
    "Pack root": block.packRoot,
    "State root": block.stateRoot,
    Beacon: `${block.beacon.slice(0, 63)}…`,
  });
}
