import { existsSync } from "node:fs";
import { genesisHashOf, genesisToJson } from "@softbid/chain";
import { writeJsonFile } from "@softbid/client/files";
import { isNodeFolder, pathsIn } from "../folder/layout.ts";
import { readGenesisFile, writeNodeFolder } from "../folder/node-folder.ts";
import { randomPeerKey } from "../network/peer-key.ts";
import { checkLabel } from "../store/label.ts";
import type { NodeOptions } from "./node-options.ts";

/** Makes a folder that follows the chain of a genesis file, gives that to a new validator's, or checks that a folder has it. */
export async function prepareFollower(genesisPath: string, options: NodeOptions): Promise<void> {
  const { dir, listen = "/ip4/127.0.0.1/tcp/0", peers = [], rpcPort = 0 } = options;
  const genesis = readGenesisFile(genesisPath);
  const paths = pathsIn(dir);
  if (existsSync(paths.genesis) && genesisHashOf(readGenesisFile(paths.genesis)) !== genesisHashOf(genesis)) {
    throw new Error(`${dir} belongs to a chain with another genesis. Choose an empty --dir.`);
  }
  if (isNodeFolder(dir)) {
    if (existsSync(paths.genesis)) return;
    // A folder that has lost its genesis must not be given another chain's.
    for (const store of [paths.chain, paths.signed].filter(existsSync)) checkLabel(store, genesisHashOf(genesis));
    return writeJsonFile(paths.genesis, genesisToJson(genesis));
  }
  if (existsSync(paths.secrets) || existsSync(paths.accounts)) {
    throw new Error(`${dir} holds files that a new node would clash with. Choose an empty --dir.`);
  }
  const config = { listen, peers: [...peers], rpcPort, validator: null };
  writeNodeFolder(dir, { genesis, config }, { peerKey: await randomPeerKey() });
}
