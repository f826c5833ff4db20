import { type BlockView, type Caller, isNotFound } from "@softbid/client/rpc";
import { count, grouped } from "@softbid/lab/words";
import type { Command } from "commander";
import { addExample, heightOrLatest } from "../arguments.ts";
import { describeSlash } from "../chain/block-line.ts";
import { inspect } from "../chain/inspect.ts";
import { checkEnd, type ShortHash, shortHash } from "../chain/short-hash.ts";
import { addSourceFlags, type SourceFlags } from "../chain/source.ts";
import { formatFields } from "../terminal/table.ts";

/** A short hash may be all digits, and is then a height if the chain has one so high. */
type Wanted = { readonly at?: { height?: number }; readonly hash?: ShortHash };

export function define(command: Command): void {
  addSourceFlags(command)
    .argument("[height]", "a height, or a block's hash or its start (default: the latest)", heightOrHash)
    .action(async (wanted: Wanted | undefined, flags: SourceFlags) => {
      await inspect(flags, (node) => find(node, wanted ?? { at: {} }), describe);
    });
  addExample(command, "block 5", "block 3fa9c2d1");
}

function heightOrHash(text: string): Wanted {
  if (/^[1-9]\d{5,8}$/.test(text)) return { at: heightOrLatest(text), hash: shortHash(text) };
  return /^(0x)?[\da-f]{6}/i.test(text) ? { hash: shortHash(text) } : { at: heightOrLatest(text) };
}

async function find(node: Caller, { at, hash }: Wanted): Promise<BlockView> {
  if (!hash) return node.call("block", at);
  if (at) {
    return node.call("block", at).catch(async (error) => {
      if (!isNotFound(error)) throw error;
      return find(node, { hash }).catch(() => Promise.reject(error));
    });
  }
  const block = await node.call("block", { hash: hash.start });
  checkEnd(block.hash, hash);
  return block;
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
    Reveals:
      height > 1
        ? `auction ${height - 1}: ${count(block.revealed, "bid")}${block.standing ? `, beside ${grouped(block.standing)} standing` : ""}`
        : "nothing",
    Settles: settled
      ? `auction ${settled.auction}: ${count(settled.winners, "winner")} of ${grouped(settled.bids)} paid ${grouped(settled.fees)}`
      : "nothing",
    Slashes: block.slashes.map(describeSlash).join("; ") || "none",
    ...(Number(block.fines) > 0 && { Fines: `${grouped(block.fines)}, for what the miner left out` }),
    "Pack root": block.packRoot,
    "State root": block.stateRoot,
    Beacon: `${block.beacon.slice(0, 63)}…`,
  });
}
