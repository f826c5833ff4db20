import type { Cheat, Client, Faults } from "@softbid/client/rpc";
import { CONTROLS } from "@softbid/devnet/controls";
import { DEFAULT_DEVNET_DIR, nodeDirOf, nodeDirsIn, runningUrlOf } from "@softbid/node/setup";
import type { Command } from "commander";
import { addExample, parsedBy, repeatable } from "../arguments.ts";
import { addSourceFlags, runningNode, type SourceFlags } from "../chain/source.ts";
import { culprit, KINDS_HELP } from "../devnet/node-flags.ts";
import { faultFields } from "../devnet/status-fields.ts";
import { print, printJson } from "../terminal/output.ts";
import { formatFields } from "../terminal/table.ts";

const index = parsedBy(CONTROLS.stopNode.shape.node);
const group = (text: string) => text.split(",").map(index);

/** A node cannot stop or restart itself, so this asks another where it knows of one. */
async function nodeBeside(target: number | undefined, flags: SourceFlags): Promise<Client> {
  const devnetDir = flags.dir ?? DEFAULT_DEVNET_DIR;
  for (const dir of flags.rpc || target === undefined ? [] : nodeDirsIn(devnetDir)) {
    if (dir !== nodeDirOf(devnetDir, target ?? 0) && (await runningUrlOf(dir))) return runningNode({ dir });
  }
  return runningNode(flags);
}

async function inForce(node: Client): Promise<Faults> {
  const { devnet } = await node.call("status");
  if (!devnet) throw new Error(`the node at ${node.url} is not a devnet's. Start one with softbid devnet.`);
  return devnet.faults;
}

export function define(command: Command): void {
  addSourceFlags(command).configureHelp({ showGlobalOptions: true });
  const action = (name: string, summary: string) =>
    command.command(name, { isDefault: name === "list" }).description(summary);
  async function change(ask: (node: Client) => Promise<Faults>, target?: number): Promise<void> {
    const flags = command.opts<SourceFlags>();
    const faults = await ask(await nodeBeside(target, flags));
    if (flags.json) printJson(faults);
    else print(formatFields(faultFields(faults)));
  }

  action("list", "Show the faults in force").action(() => change(inForce));
  action("stop", CONTROLS.stopNode.summary)
    .argument("<node>", "its index", index)
    .action((node: number) => change((via) => via.call("stopNode", { node }), node));
  action("restart", CONTROLS.restartNode.summary)
    .argument("<node>", "its index", index)
    .action((node: number) => change((via) => via.call("restartNode", { node }), node));
  action("partition", CONTROLS.partition.summary)
    .argument("<group...>", "indexes with commas between; the nodes left over form one more", repeatable(group))
    .action((groups: number[][]) => change((via) => via.call("partition", { groups })));
  action("delay", CONTROLS.delay.summary)
    .argument("<ms>", "0 ends the delay", parsedBy(CONTROLS.delay.shape.ms))
    .argument("[node]", "only to and from this one", index)
    .action((ms: number, node?: number) => change((via) => via.call("delay", { ms, node })));
  action("heal", CONTROLS.heal.summary).action(() => change((via) => via.call("heal")));
  action("add-follower", CONTROLS.addFollower.summary).action(() =>
    change((via) => via.call("addFollower").then(() => inForce(via))),
  );
  action("misbehave", CONTROLS.misbehave.summary)
    .alias("cheat")
    .argument("<index:kind[=share]>", KINDS_HELP, culprit)
    .action((cheat: Cheat) => change((via) => via.call("misbehave", cheat)));
  action("behave", CONTROLS.behave.summary)
    .argument("<validator>", "its index", index)
    .action((validator: number) => change((via) => via.call("behave", { validator })));
  addExample(command, "fault stop 3", "fault partition 0,1 2,3", "fault heal", "fault misbehave 1:drop-reveals=0.5");
}
