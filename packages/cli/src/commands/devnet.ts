import { genesisHashOf } from "@softbid/chain/genesis";
import { MAX_PACK } from "@softbid/chain/limits";
import type { Command } from "commander";
import { addExample, decimalNumber, height, repeatable, wholeNumber } from "../arguments.ts";
import { printBlock } from "../chain/block-line.ts";
import { banner } from "../devnet/banner.ts";
import { addChainFlags } from "../devnet/chain-flags.ts";
import { Cluster } from "../devnet/cluster.ts";
import { Conductor } from "../devnet/conductor.ts";
import { wishesOf } from "../devnet/demand.ts";
import { logLevelFlag } from "../devnet/log-flag.ts";
import { culprit, KINDS_HELP } from "../devnet/misbehaviour-flag.ts";
import { DEFAULT_LOAD, type DevnetFlags, type Prepared, prepareDevnet } from "../devnet/prepare.ts";
import { addRpcFlags } from "../devnet/rpc-flags.ts";
import { addBidFileOptions } from "../lab/bid-file-flags.ts";
import { isUnread, note, print, printJson } from "../terminal/output.ts";
import { commandName, shellWord } from "../terminal/shell.ts";
import { leaveWhenAsked, onStopRequest } from "../terminal/signals.ts";

export function define(command: Command): void {
  addRpcFlags(addChainFlags(command))
    .option("--load <bids>", `simulated bids per auction, or 0 (default: ${DEFAULT_LOAD})`, wholeNumber(0, MAX_PACK))
    .option("--bids <path>", "replay a file or folder, one of its blocks per auction, and stop at its end")
    .option("--blocks <height>", "stop the bidders at this height, settle, and exit", height)
    .option("--seed <number>", "for the simulated bids", wholeNumber(0, Number.MAX_SAFE_INTEGER), 1)
    .option("--withhold <share>", "the share of simulated bidders who never reveal", decimalNumber(0, 1), 0)
    .option("--misbehave <index:kind[=share]>", `make a validator cheat. ${KINDS_HELP}`, repeatable(culprit))
    .option("--no-mining", "make blocks only when softbid mine asks, with no load unless --load is given")
    .addOption(logLevelFlag());
  addBidFileOptions(command).action(run);
  addExample(
    command,
    "devnet",
    "devnet --reset --bids blocks.json --block-time 200",
    "devnet --reset --blocks 10 --misbehave 1:drop-reveals=0.3",
  );
}

async function run(flags: DevnetFlags): Promise<void> {
  const prepared = await prepareDevnet(flags);
  const cluster = new Cluster(prepared.commands);
  const settled = await supervise(cluster, prepared, flags)
    .finally(() => cluster.stop())
    .finally(leaveWhenAsked);
  if (!settled)
    note("warning: some auctions are still open. Their bidders forfeit unless they reveal when the chain resumes.");
  if (flags.json) printJson({ event: "done", height: cluster.height });
  else print(`Stopped at height ${cluster.height}. Start again to resume, or add --reset to start anew.`);
}

async function supervise(cluster: Cluster, { genesis, demand }: Prepared, flags: DevnetFlags): Promise<boolean> {
  let conductor: Conductor | undefined;
  let stoppedEarly = false;
  onStopRequest(
    () => {
      stoppedEarly = !conductor;
      if (conductor) note("Settling the open auctions. Press Ctrl-C again to stop at once.");
      conductor?.interrupt();
    },
    () => (conductor ? conductor.abort() : process.exit(1)),
  );
  const nodes = await cluster.start();
  if (stoppedEarly) return true;

  if (flags.json) printJson({ event: "ready", genesis: genesisHashOf(genesis), nodes });
  else print(banner({ dir: flags.dir, genesis, nodes, height: cluster.height, mining: flags.mining }));
  if (flags.blocks !== undefined && cluster.height > 0 && cluster.height >= flags.blocks) {
    note(`The chain has passed height ${flags.blocks} already. Give --blocks a later one, or add --reset.`);
  }
  cluster.listen({
    block: (block) => isUnread(process.stdout) || printBlock(block, flags.json),
    death(dir, cause) {
      note(`warning: the node in ${dir} died: ${cause} It rejoins with: ${commandName()} node --dir ${shellWord(dir)}`);
      if (flags.json) printJson({ event: "died", dir, cause });
    },
  });
  conductor = new Conductor(cluster, {
    genesis,
    lastAuction: flags.blocks ?? Number.POSITIVE_INFINITY,
    manual: !flags.mining,
    wishes(auction) {
      const bids = demand(auction);
      return bids && wishesOf(bids, flags.withhold, flags.seed, auction);
    },
  });
  return conductor.run();
}
