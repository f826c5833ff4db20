import { genesisHashOf } from "@softbid/chain";
import { initNetwork, initWarnings } from "@softbid/devnet";
import { nodeDirOf, pathsIn } from "@softbid/node/setup";
import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import { fundedAccounts } from "../devnet/banner.ts";
import { addChainFlags, type ChainFlags, optionsOf, ruleFlag, warn } from "../devnet/chain-flags.ts";
import { print, printJson } from "../terminal/output.ts";
import { commandName, shellWord } from "../terminal/shell.ts";
import { formatTable } from "../terminal/table.ts";

export function define(command: Command): void {
  addChainFlags(command)
    .option(
      "--hosts <list>",
      "each validator's HOST or HOST:PORT, with commas between (default: loopback)",
      (text, earlier: string[] = []) => [...earlier, ...text.split(",").map((host) => host.trim())],
    )
    .action(run);
  addExample(command, "init --dir net", "init --dir net --hosts 10.0.0.1,10.0.0.2,10.0.0.3,10.0.0.4");
}

async function run(flags: ChainFlags & { hosts?: string[] }): Promise<void> {
  const { dir } = flags;
  const plan = await initNetwork(optionsOf(flags));
  const nodes = plan.nodes.map(({ address }, index) => ({ dir: nodeDirOf(dir, index), p2p: address }));
  for (const warning of initWarnings(plan.genesis)) warn(warning);
  if (flags.json) return printJson({ genesis: genesisHashOf(plan.genesis), dir, nodes });
  const rows = nodes.map((node) => [`${commandName()} node --dir ${shellWord(node.dir)}${ruleFlag(flags)}`, node.p2p]);
  const advice = flags.hosts ? " Move each to its own host: it holds that validator's secrets." : "";
  print(`Wrote ${pathsIn(dir).genesis} and a folder for each validator.${advice}\n`);
  print(`${formatTable(["Start it with", "Peer address"], rows)}\n\n${fundedAccounts(dir, plan.genesis)}`);
}
