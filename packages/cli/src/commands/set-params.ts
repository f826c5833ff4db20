import { isDeepStrictEqual } from "node:util";
import { paramsSchema, patienceWarning, SETTING_NAMES } from "@softbid/chain";
import { fetchIdentity } from "@softbid/client/wallet";
import { unpaidWith } from "@softbid/devnet";
import { grouped } from "@softbid/lab/words";
import type { Command } from "commander";
import { addExample } from "../arguments.ts";
import { SETTINGS_HELP, settingsFrom } from "../chain/settings.ts";
import { addSourceFlags, runningNode, type SourceFlags } from "../chain/source.ts";
import { note, print, printJson } from "../terminal/output.ts";

export function define(command: Command): void {
  addSourceFlags(command).argument("<setting...>", SETTINGS_HELP).action(run);
  addExample(command, "set-params mechanism=eip1559", "set-params blockSize=50 entryFee=1000");
}

async function run(words: string[], flags: SourceFlags): Promise<void> {
  const node = await runningNode(flags);
  const { params: before } = await node.call("status");
  const set = await node.call("setParams", { params: settingsFrom(words, before) });
  const [{ params }, { genesis }] = await Promise.all([node.call("status"), fetchIdentity(node)]);
  const now = paramsSchema.parse(params);
  for (const warning of [patienceWarning(now), unpaidWith({ ...genesis, params: now }, 0)?.cause]) {
    if (warning) note(`warning: ${warning}`);
  }
  if (flags.json) return printJson(set);
  // A new rule brings its own defaults, so this may be more than was asked for.
  const changed = SETTING_NAMES.filter((name) => !isDeepStrictEqual(before[name], params[name])).map(
    (name) => `${name}=${typeof params[name] === "object" ? JSON.stringify(params[name]) : params[name]}`,
  );
  if (changed.length === 0) print("The chain has these parameters already.");
  else print(`From auction ${grouped(set.height)}: ${changed.join(" ")}`);
}
