import { provePacked } from "@softbid/client/wallet";
import type { Command } from "commander";
import { addExample, hash } from "../arguments.ts";
import { inspect } from "../chain/inspect.ts";
import { type ShortHash, shortHash, transactionNamed } from "../chain/short-hash.ts";
import { addSourceFlags, type SourceFlags } from "../chain/source.ts";

export function define(command: Command): void {
  addSourceFlags(command)
    .argument("<id>", "the transaction's id, or its start", shortHash)
    .option("--genesis-hash <hash>", "the chain that you expect, so that the node is trusted for nothing", hash)
    .action(async (wanted: ShortHash, flags: SourceFlags & { genesisHash?: string }) => {
      await inspect(
        flags,
        async (node) => {
          const id = wanted.start.length === 64 ? wanted.start : (await transactionNamed(node, wanted)).id;
          const packed = await provePacked(node, id, flags.genesisHash);
          return { ok: true, id, ...packed, proof: await node.call("proof", { id }) };
        },
        ({ height, blockHash, position }) =>
          `Packed at position ${position} of block ${height} (${blockHash}).\nThe Merkle path leads to that block's pack root, and a quorum of validators signed it.`,
      );
    });
  addExample(command, "prove $ID");
}
