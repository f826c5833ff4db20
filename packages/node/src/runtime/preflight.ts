import { OptionError } from "@softbid/options";
import { engineOf } from "../engines/cometbft/layout.ts";
import { refuseIfUnsupported } from "../engines/cometbft/unsupported.ts";
import { isNodeFolder, runningUrlOf } from "../folder/layout.ts";
import { readConfig } from "../folder/node-folder.ts";
import { checkedEndpoint } from "../network/addresses.ts";
import { isPortFree, peerPortInUse, rpcPortInUse } from "../network/ports.ts";
import { FolderInUseError } from "../store/errors.ts";
import type { NodeOptions } from "./node-options.ts";

/** Finds the usual reasons why a node cannot start, before anything is written. */
export async function preflight(options: NodeOptions): Promise<void> {
  const { dir, peers = [], rpcHost } = options;
  if (options.trust && options.sync !== "snapshot") {
    throw new OptionError((name) => `${name("trust")} pins a snapshot. Set ${name("sync")} to snapshot too.`);
  }
  if (await runningUrlOf(dir)) throw new FolderInUseError(dir);
  for (const { kind } of options.misbehave ?? []) refuseIfUnsupported(engineOf(dir), kind);
  for (const peer of peers) checkedEndpoint(peer);

  const saved = isNodeFolder(dir) ? readConfig(dir) : undefined;
  const rpcPort = options.rpcPort ?? saved?.rpcPort;
  if (rpcPort && !(await isPortFree(rpcPort, rpcHost))) throw new Error(rpcPortInUse(rpcPort));
  const listen = options.listen ?? saved?.listen;
  const { host, port } = listen ? checkedEndpoint(listen) : { host: "", port: 0 };
  if (port && !(await isPortFree(port, host.split("/")[2]))) throw new Error(peerPortInUse(port));
}
