import {
  type Caller,
  DEFAULT_LOAD,
  DEFAULT_VALIDATORS,
  type DevnetPlan,
  devnetOptions,
  isSeededWith,
  launchProcess,
  planDevnet,
  RunningDevnet,
} from "@softbid/devnet";
import { count } from "@softbid/lab/words";
import { type Command, Option } from "commander";
import { addExample, height, parsedBy, repeatable, wholeNumber } from "../arguments.ts";
import { printBlock } from "../chain/block-line.ts";
import { banner } from "../devnet/banner.ts";
import { addChainFlags, type ChainFlags, optionsOf, ruleFlag, warn } from "../devnet/chain-flags.ts";
import { addNodeFlags, culprit, KINDS_HELP } from "../devnet/node-flags.ts";
import { addBidFileOptions, readWithProgress } from "../lab/bid-file-flags.ts";
import { isUnread, note, print, printJson } from "../terminal/output.ts";
import { commandName, shellWord } from "../terminal/shell.ts";
import { leaveWhenAsked, onStopRequest } from "../terminal/signals.ts";

type DevnetFlags = ChainFlags & { readonly blocks?: number };

const COMMAND: Caller = {
  validators: DEFAULT_VALIDATORS,
  load: DEFAULT_LOAD,
  read: readWithProgress,
  note,
  warn,
  onDifference(difference) {
    throw new Error(`${difference}. Pass --reset to delete it and start anew, or choose another --dir.`);
  },
};

export function define(command: Command): void {
  const { load, maxSlots, patience, withhold } = devnetOptions.shape;
  addNodeFlags(addChainFlags(command))
    .option("--load <bids>", `simulated bids per auction, or 0 (default: ${DEFAULT_LOAD})`, parsedBy(load))
    .option("--max-slots <n>", "simulated bids take from 1 to n slots (default: 1)", parsedBy(maxSlots))
    .option(
      "--patience <n>",
      "a simulated bid that loses stands for up to n more auctions (default: 0)",
      parsedBy(patience),
    )
    .option("--bids <path>", "replay a file or folder, one of its blocks per auction, and stop at its end")
    .option("--blocks <height>", "stop the bidders at this height, settle, and exit", height)
    .option(
      "--seed <number>",
      "fix the keys, the draws and the simulated bids, so that anyone can predict them",
      wholeNumber(0, Number.MAX_SAFE_INTEGER),
    )
    .option("--withhold <share>", "the share of simulated bidders who never reveal", parsedBy(withhold), 0)
    .option(
      "--misbehave <index:kind[=share]>",
      `make a validator cheat (repeatable). ${KINDS_HELP}`,
      repeatable(culprit),
    )
    .addOption(
      new Option(
        "--mining <mode>",
        "auto makes blocks only while a bid is open; only timed has a load by default (default: timed)",
      ).choices(["timed", "auto", "manual"]),
    )
    .option("--no-mining", "the same as --mining manual: make blocks only when softbid mine asks");
  addBidFileOptions(command).action(run);
  addExample(
    command,
    "devnet",
    "devnet --reset --validators 1 --mining auto --seed 7",
    "devnet --reset --mechanism backlog --patience 32",
    "devnet --reset --bids blocks.json --block-time 200",
    "devnet --reset --blocks 10 --misbehave 1:drop-reveals=0.3",
  );
}

async function run(flags: DevnetFlags): Promise<void> {
  const plan = await planDevnet(optionsOf(flags), COMMAND);
  const devnet = new RunningDevnet(plan, (dir, parent) =>
    launchProcess(dir, parent, (logs) => isUnread(process.stderr) || process.stderr.write(logs)),
  );
  const settled = await follow(devnet, plan, flags)
    .finally(() => devnet.stop())
    .finally(leaveWhenAsked);
  const { height } = devnet.cluster;
  if (!settled)
    note("warning: some auctions are still open. Their bidders forfeit unless they reveal when the chain resumes.");
  const { standing } = devnet.scheduler;
  if (standing > 0) note(`Left ${count(standing, "bid")} standing, to go on when the chain resumes.`);
  if (flags.json) printJson({ event: "done", height });
  else print(`Stopped at height ${height}. Start again to resume, or add --reset to start anew.`);
}

async function follow(
  devnet: RunningDevnet,
  { rules, mining, seed }: DevnetPlan,
  flags: DevnetFlags,
): Promise<boolean> {
  const { cluster, scheduler } = devnet;
  let isUp = false;
  let stoppedEarly = false;
  onStopRequest(
    () => {
      stoppedEarly = !isUp;
      if (isUp) note("Settling the open auctions. Press Ctrl-C again to stop at once.");
      scheduler.interrupt();
    },
    () => (isUp ? scheduler.abort() : process.exit(1)),
  );
  await devnet.start();
  if (stoppedEarly) return true;
  isUp = true;

  const { genesis, genesisHash } = rules;
  const nodes = cluster.members.map(({ addresses }) => addresses);
  const isSeeded = seed !== undefined && isSeededWith(genesis, seed);
  if (flags.json) printJson({ event: "ready", genesis: genesisHash, nodes });
  else {
    const { height, regime, members, validators } = cluster;
    const seats = members.map((member) => (validators.includes(member) ? `${cluster.indexOf(member)}` : "none"));
    print(
      banner({
        dir: flags.dir,
        genesis: { ...genesis, params: regime.params },
        nodes,
        seats,
        height,
        mining,
        isSeeded,
      }),
    );
  }
  if (flags.blocks !== undefined && cluster.height > 0 && cluster.height >= flags.blocks) {
    note(`The chain has passed height ${flags.blocks} already. Give --blocks a later one, or add --reset.`);
  }
  printNews(cluster, flags);
  cluster.on("death", () => cluster.alive.length > 0 || scheduler.abort());
  const settled = await scheduler.run();
  if (cluster.alive.length === 0)
    throw new Error("every node has stopped. Run softbid devnet again to resume the chain.");
  return settled;
}

function printNews(cluster: RunningDevnet["cluster"], flags: DevnetFlags): void {
  cluster.on("block", (block) => isUnread(process.stdout) || printBlock(block, flags.json));
  cluster.on("revert", (height) => {
    if (flags.json) printJson({ event: "reverted", height });
    else print(`Went back to height ${height}.`);
  });
  cluster.on("death", (dir, cause) => {
    const rejoin = `${commandName()} node --dir ${shellWord(dir)}${ruleFlag(flags)}`;
    note(`warning: the node in ${dir} died: ${cause} It rejoins with: ${rejoin}`);
    if (flags.json) printJson({ event: "died", dir, cause });
  });
}
