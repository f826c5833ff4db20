import { type Replay, replay } from "@softbid/chain";
import type { Caller } from "@softbid/client/rpc";
import { fetchIdentity } from "@softbid/client/wallet";
import { fromHex } from "@softbid/crypto";
import { count } from "@softbid/lab/words";
import { loadRules } from "@softbid/node/stopped";
import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import { addSourceFlags, type SourceFlags, withNode } from "../chain/source.ts";
import { print, printJson } from "../terminal/output.ts";
import { withProgress } from "../terminal/progress.ts";

export function define(command: Command): void {
  addSourceFlags(command).action(run);
  addExample(command, "verify --dir .softbid/node0");
}

async function replayFrom(node: Caller, rulePath: string | undefined): Promise<Replay> {
  const { height, hash } = await node.call("status");
  const rules = await loadRules((await fetchIdentity(node)).genesis, rulePath);
  const encodedBlocks = async (from: number) => (await node.call("rawBlocks", { from })).map(fromHex);
  return withProgress("Verifying", (progress) =>
    replay(rules, { height, hash, encodedBlocks }, (at) => progress(at / height)),
  );
}

async function run(flags: SourceFlags): Promise<void> {
  const result = await withNode(flags, (node) => replayFrom(node, flags.rule));
  if (flags.json) printJson(result);
  if (!result.ok)
    throw new Error(`${result.fault}. Delete this node's chain folder, and it will fetch the chain from its peers.`);
  if (flags.json) return;
  print(`Replayed ${count(result.height, "block")} and ${count(result.bids, "bid")}, up to ${result.hash}.`);
  print("Every signature, beacon, draw, price and root is right, and the supply adds up.");
}
