import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Account, accountOf } from "@softbid/client/account";
import { Client } from "@softbid/client/client";
import { nodeDirsIn } from "../folder/layout.ts";
import { type RunningNode, startNode } from "../runtime/node.ts";
import { holdsNetwork, type NetworkOptions, planNetwork, writeNetwork } from "./create.ts";
import { devKeysOf, readDevAccounts } from "./dev-accounts.ts";
import { meshFormed } from "./mesh.ts";
import { moveBusyPeerPorts } from "./rewire.ts";

export interface DevnetOptions extends Pick<NetworkOptions, "validators" | "params" | "mnemonic" | "accounts"> {
  /** Kept, and resumed as it is if it holds a chain. By default a temporary folder, which `stop` removes. */
  readonly dir?: string;
  /** With false, blocks come only from the `mine` method. */
  readonly mining?: boolean;
}

export interface Devnet {
  readonly dir: string;
  /** Of the first node. */
  readonly rpcUrl: string;
  readonly client: Client;
  readonly nodes: readonly RunningNode[];
  /** Funded, as `dev0`, `dev1` and so on. */
  readonly accounts: readonly Account[];
  stop(): Promise<void>;
}

/** Starts validators inside this process, on free ports and with no simulated bidders. One is the default. */
export async function startDevnet(options: DevnetOptions = {}): Promise<Devnet> {
  const dir = options.dir ?? mkdtempSync(join(tmpdir(), "softbid-"));
  const nodes: RunningNode[] = [];
  const stop = async () => {
    await Promise.all(nodes.map((node) => node.stop()));
    if (options.dir === undefined) rmSync(dir, { recursive: true, force: true });
  };
  try {
    if (!holdsNetwork(dir))
      writeNetwork(dir, await planNetwork({ ...options, validators: options.validators ?? 1, rpcPort: 0 }));
    await moveBusyPeerPorts(nodeDirsIn(dir));
    for (const nodeDir of nodeDirsIn(dir))
      nodes.push(await startNode({ dir: nodeDir, rpcPort: 0, mining: options.mining }));
    const clients = nodes.map(({ rpcUrl }) => new Client(rpcUrl));
    await meshFormed(clients);
    const accounts = devKeysOf(readDevAccounts(dir)).map(({ secretKey }) => accountOf(secretKey));
    return { dir, rpcUrl: nodes[0].rpcUrl, client: clients[0], nodes, accounts, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
