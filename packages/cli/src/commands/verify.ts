import { checkCertified, type Replay, type Rules, replay } from "@softbid/chain";
import { type Caller, RpcError } from "@softbid/client/rpc";
import { fetchIdentity, KnownSets } from "@softbid/client/wallet";
import { fromHex } from "@softbid/crypto";
import { count, grouped } from "@softbid/lab/words";
import { loadRules } from "@softbid/node/stopped";
import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import { describeChecked } from "../chain/history-text.ts";
import { addSourceFlags, type SourceFlags, withNode } from "../chain/source.ts";
import { print, printJson } from "../terminal/output.ts";
import { withProgress } from "../terminal/progress.ts";

export function define(command: Command): void {
  addSourceFlags(command).action(run);
  addExample(command, "verify --dir .softbid/node0");
}

/** A running node may prune a block just before it is asked for it. */
const MAX_STARTS = 20;

interface Verdict extends Replay {
  /** The first block that was looked at. They were run again only if that is 1. */
  readonly earliestHeight: number;
  /** The first block that the node says that it ran for itself. */
  readonly checkedFrom: number;
  readonly replayed: boolean;
}

async function verify(node: Caller, rules: Rules, starts = 1): Promise<Verdict> {
  // A node of an earlier release holds every block, and does not say so.
  const { height, hash, earliestHeight = 1, checkedFrom = 1 } = await node.call("status");
  const encodedBlocks = async (from: number) => (await node.call("rawBlocks", { from })).map(fromHex);
  const source = { from: Math.max(1, earliestHeight), height, hash, encodedBlocks };
  const replayed = source.from === 1;
  try {
    const result = await withProgress("Verifying", async (progress) => {
      const onProgress = (at: number) => progress((at + 1 - source.from) / (height + 1 - source.from));
      if (replayed) return replay(rules, source, onProgress);
      const sets = KnownSets.of(rules);
      await sets.update(node);
      return checkCertified({ ...sets.signers, rules }, source, onProgress);
    });
    return { ...result, earliestHeight, checkedFrom, replayed };
  } catch (error) {
    if (!(error instanceof RpcError && error.data?.earliestHeight) || starts === MAX_STARTS) throw error;
    return verify(node, rules, starts + 1);
  }
}

async function run(flags: SourceFlags): Promise<void> {
  const result = await withNode(flags, async (node) =>
    verify(node, await loadRules((await fetchIdentity(node)).genesis, flags.rule)),
  );
  if (flags.json) printJson(result);
  if (!result.ok)
    throw new Error(`${result.fault}. Delete this node's chain folder, and it will fetch the chain from its peers.`);
  if (flags.json) return;
  const { height, hash, bids, earliestHeight } = result;
  if (result.replayed) {
    print(`Replayed ${count(height, "block")} and ${count(bids, "bid")}, up to ${hash}.`);
    print("Every signature, beacon, draw, price and root is right, and the supply adds up.");
    return;
  }
  print(
    `This node holds blocks ${grouped(earliestHeight)} to ${grouped(height)}, with ${count(bids, "bid")}, up to ${hash}.`,
  );
  print(
    "Each is whole, follows the last, and was certified by a quorum. None was replayed, as that needs every block since genesis.",
  );
  print(`As they came, the node checked for itself: ${describeChecked(result)}.`);
}
