import { existsSync } from "node:fs";
import { type Caller, Client } from "@softbid/client/rpc";
import { DEFAULT_DEVNET_DIR, isNodeFolder, nodeDirsIn, runningUrlOf } from "@softbid/node/layout";
import { type Command, InvalidArgumentError, Option } from "commander";

export interface SourceFlags {
  readonly rpc?: Client;
  readonly dir?: string;
  readonly rule?: string;
  readonly json?: boolean;
}

export function rpcClient(url: string): Client {
  try {
    return new Client(url);
  } catch {
    throw new InvalidArgumentError("Write it like http://127.0.0.1:8645.");
  }
}

export function addSourceFlags(command: Command): Command {
  return command
    .addOption(
      new Option("--rpc <url>", "a node's RPC address, over http or https").argParser(rpcClient).conflicts("dir"),
    )
    .option("--dir <folder>", `a node's or a devnet's folder (default: ${DEFAULT_DEVNET_DIR}, or else port 8645)`)
    .option("--rule <file>", "the chain's own fee rule, if it has one: to verify, or to read a stopped node");
}

/** A running node's client, or else a stopped node's folder. */
async function locate({ rpc, dir }: SourceFlags): Promise<Client | string> {
  if (rpc) return rpc;
  const folder = dir ?? DEFAULT_DEVNET_DIR;
  const nodeDirs = isNodeFolder(folder) ? [folder] : nodeDirsIn(folder);
  for (const nodeDir of nodeDirs) {
    const url = await runningUrlOf(nodeDir);
    if (url) return new Client(url);
  }
  if (nodeDirs.length > 0) return nodeDirs[0];
  if (dir === undefined) return new Client();
  const cause = existsSync(dir) ? "holds no node" : "does not exist";
  throw new Error(`${dir} ${cause}. Give --dir a folder that softbid devnet, init or node has made.`);
}

export async function runningNode(flags: SourceFlags): Promise<Client> {
  const found = await locate(flags);
  if (typeof found !== "string") return found;
  throw new Error(`the node in ${found} is stopped. Start it with softbid devnet or softbid node, or pass --rpc.`);
}

/** Works whether the node is running or stopped. */
export async function withNode<T>(flags: SourceFlags, use: (node: Caller) => Promise<T>): Promise<T> {
  const found = await locate(flags);
  if (typeof found !== "string") return use(found);
  const { openStoppedNode } = await import("@softbid/node/stopped");
  const node = await openStoppedNode(found, flags.rule);
  return use(node).finally(node.close);
}
