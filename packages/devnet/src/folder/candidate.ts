import { existsSync, renameSync, rmSync } from "node:fs";
import type { Genesis } from "@softbid/chain";
import { writeJsonFile } from "@softbid/client/files";
import { randomSecretKey } from "@softbid/crypto";
import { engineOf, freePorts, makeCard, nodeDirOf, nodeDirsIn, pathsIn, writeNodeFolder } from "@softbid/node/setup";
import { cometNetworkOf, randomPeerKey, writeCometHome } from "@softbid/node/stopped";

/** Adds the folder of a node that may be voted in, named after the index that it will get. */
export async function writeCandidate(devnetDir: string, genesis: Genesis, index: number, peers: string[]) {
  while (existsSync(nodeDirOf(devnetDir, index))) index++;
  const dir = nodeDirOf(devnetDir, index);
  const [port, p2pPort, rpcPort] = await freePorts(3);
  const secrets = { secretKey: randomSecretKey(), peerKey: await randomPeerKey() };
  const listen = `/ip4/127.0.0.1/tcp/${port}`;
  // A folder that was cut short must not be taken for a node's at the next start.
  const draft = `${dir}.new`;
  rmSync(draft, { recursive: true, force: true });
  writeNodeFolder(draft, { genesis, config: { listen, peers, rpcPort: 0, validator: null } }, secrets);
  writeJsonFile(pathsIn(draft).card, await makeCard({ ...secrets, address: listen, cometPort: p2pPort }));
  // The newest node knows of all the others.
  const newest = nodeDirsIn(devnetDir).at(-1) as string;
  if (engineOf(newest) === "cometbft") {
    const home = { secretKey: secrets.secretKey, listenHost: "127.0.0.1", p2pPort, rpcPort };
    writeCometHome(draft, genesis, home, cometNetworkOf(newest));
  }
  renameSync(draft, dir);
  return dir;
}
